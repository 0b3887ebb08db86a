package app;

import com.google.gwt.user.client.rpc.AsyncCallback;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

public interface LedgerAsync {
  void post(BigDecimal amount, BigInteger account, MathContext context, AsyncCallback<BigDecimal> done);
}
