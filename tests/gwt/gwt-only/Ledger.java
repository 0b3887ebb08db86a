package app;

import com.google.gwt.user.client.rpc.RemoteService;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

public interface Ledger extends RemoteService {
  BigDecimal post(BigDecimal amount, BigInteger account, MathContext context);
}
