import java.util.Arrays;
import org.apache.commons.codec.DecoderException;
import org.apache.commons.codec.binary.Base64;
import org.apache.commons.codec.binary.Hex;

final class Encodings {
    private static final byte[] DATA = Inputs.bytes(16_384);

    private Encodings() {}

    static String run() {
        String text = Base64.encodeBase64String(DATA);
        try {
            return text.hashCode() + " " + Arrays.hashCode(Hex.decodeHex(Hex.encodeHex(Base64.decodeBase64(text))));
        } catch (DecoderException e) {
            throw new IllegalStateException(e);
        }
    }
}
