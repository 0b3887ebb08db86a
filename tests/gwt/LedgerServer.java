package app;

import com.google.gwt.user.server.rpc.RPC;
import com.google.gwt.user.server.rpc.RPCRequest;
import com.google.gwt.user.server.rpc.SerializationPolicyLoader;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;

/** Answers one GWT-RPC request as RemoteServiceServlet would. Takes the compiler's output folder and the request. */
public class LedgerServer implements Ledger {
    @Override
    public BigDecimal post(BigDecimal amount, BigInteger account, MathContext context) {
        return amount.add(new BigDecimal(account), context);
    }

    public static void main(String[] args) throws Exception {
        RPCRequest request = RPC.decodeRequest(args[1], LedgerServer.class, (moduleUrl, policyName) -> {
            try (InputStream policy = Files.newInputStream(Path.of(args[0], policyName + ".gwt.rpc"))) {
                return SerializationPolicyLoader.loadFromStream(policy, null);
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
        System.out.print(RPC.invokeAndEncodeResponse(
                new LedgerServer(),
                request.getMethod(),
                request.getParameters(),
                request.getSerializationPolicy(),
                request.getFlags()));
    }
}
