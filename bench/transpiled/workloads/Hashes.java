import java.util.Arrays;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.commons.codec.digest.XXHash32;

final class Hashes {
    private static final byte[] DATA = Inputs.bytes(16_384);

    private Hashes() {}

    static String run() {
        XXHash32 hash = new XXHash32();
        hash.update(DATA, 0, DATA.length);
        return Arrays.toString(MurmurHash3.hash128x64(DATA)) + MurmurHash3.hash32x86(DATA) + " " + hash.getValue();
    }
}
