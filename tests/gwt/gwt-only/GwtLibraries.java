package app;

import com.google.gwt.core.client.GWT;
import com.google.gwt.i18n.client.NumberFormat;
import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.client.rpc.SerializationStreamFactory;
import com.google.gwt.user.client.rpc.SerializationStreamWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The parts of GWT that use java.math. They must not notice the change. */
public class GwtLibraries {
  public static void main(String[] args) {
    BigDecimal amount = new BigDecimal("-9007199254740993.1250");
    BigInteger account = BigInteger.TEN.pow(30);
    System.out.println(NumberFormat.getFormat("#,##0.00").format(amount));
    System.out.println(NumberFormat.getFormat("#,##0").format(account));

    SerializationStreamFactory rpc = GWT.create(Ledger.class);
    SerializationStreamWriter request = rpc.createStreamWriter();
    try {
      request.writeObject(amount);
      request.writeObject(account);
      request.writeObject(MathContext.DECIMAL64);
    } catch (SerializationException e) {
      throw new IllegalStateException(e);
    }
    // The request has the hash of the serialization policy and of each type, which the server checks.
    System.out.println(request.toString().replace(GWT.getModuleBaseURL(), ""));
  }
}
