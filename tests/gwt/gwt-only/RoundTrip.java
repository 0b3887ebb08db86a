package app;

import com.google.gwt.core.client.GWT;
import com.google.gwt.user.client.rpc.AsyncCallback;
import com.google.gwt.user.client.rpc.ServiceDefTarget;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Calls LedgerServer through GWT-RPC, and hands the page what came back. */
public class RoundTrip {
  public static void main(String[] args) {
    LedgerAsync ledger = GWT.create(Ledger.class);
    ((ServiceDefTarget) ledger).setServiceEntryPoint("/rpc");
    BigDecimal amount = new BigDecimal("-9007199254740993.1250");
    ledger.post(amount, BigInteger.TEN.pow(30), new MathContext(33), new AsyncCallback<BigDecimal>() {
      @Override
      public void onSuccess(BigDecimal balance) {
        answer(Show.of(balance) + ", less the amount " + balance.subtract(amount));
      }

      @Override
      public void onFailure(Throwable failure) {
        answer(failure.toString());
      }
    });
  }

  private static native void answer(String text) /*-{
    $wnd.answer = text;
  }-*/;
}
