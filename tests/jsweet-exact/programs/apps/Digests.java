package apps;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Hashes and encodings, which live on overflow, shifts and signed bytes. */
public class Digests {
    private static final long[] CRC64 = new long[256];
    private static final int[] K = new int[64], H = new int[8];

    static {
        for (int i = 0; i < 256; i++) {
            long crc = i;
            for (int bit = 0; bit < 8; bit++) crc = crc >>> 1 ^ (-(crc & 1) & 0xC96C5795D7870F42L);
            CRC64[i] = crc;
        }
        BigInteger prime = BigInteger.TWO;
        for (int i = 0; i < 64; i++, prime = prime.nextProbablePrime()) {
            if (i < 8) H[i] = prime.shiftLeft(64).sqrt().intValue();
            BigInteger root = BigInteger.ZERO;
            for (int bit = 35; bit >= 0; bit--) if (root.setBit(bit).pow(3).compareTo(prime.shiftLeft(96)) <= 0) root = root.setBit(bit);
            K[i] = root.intValue();
        }
    }

    static long crc64(byte[] data) {
        long crc = ~0L;
        for (byte each : data) crc = CRC64[(int) (crc ^ each) & 0xFF] ^ crc >>> 8;
        return ~crc;
    }

    static String sha256(byte[] data) {
        byte[] padded = Arrays.copyOf(data, (data.length + 72) / 64 * 64);
        padded[data.length] = (byte) 0x80;
        for (int i = 0; i < 8; i++) padded[padded.length - 1 - i] = (byte) (8L * data.length >>> 8 * i);
        int[] hash = H.clone();
        for (int at = 0; at < padded.length; ) {
            int[] w = new int[64], v = Arrays.copyOfRange(hash, 0, 8);
            for (int i = 0; i < 64; i++) w[i >> 2] = w[i >> 2] << 8 | padded[at++] & 0xFF;
            for (int i = 16; i < 64; i++) {
                w[i] = w[i - 16] + w[i - 7] + (mix(w[i - 15], 7, 18) ^ w[i - 15] >>> 3) + (mix(w[i - 2], 17, 19) ^ w[i - 2] >>> 10);
            }
            for (int i = 0; i < 64; i++) {
                int first = v[7] + mix(v[4], 6, 11, 25) + (v[4] & v[5] ^ ~v[4] & v[6]) + K[i] + w[i];
                int second = mix(v[0], 2, 13, 22) + (v[0] & v[1] ^ v[0] & v[2] ^ v[1] & v[2]);
                System.arraycopy(v, 0, v, 1, 7);
                v[4] += first;
                v[0] = first + second;
            }
            for (int i = 0; i < 8; i++) hash[i] += v[i];
        }
        StringBuilder hex = new StringBuilder();
        for (int word : hash) hex.append(String.format("%08x", word));
        return hex.toString();
    }

    private static int mix(int value, int... distances) {
        int result = 0;
        for (int distance : distances) result ^= Integer.rotateRight(value, distance);
        return result;
    }

    static String varint(long value) {
        StringBuilder text = new StringBuilder();
        for (long rest = value << 1 ^ value >> 63; ; rest >>>= 7) {
            if ((rest & ~0x7FL) == 0) return text.append(String.format("%02X", (byte) rest)).toString();
            text.append(String.format("%02X ", (byte) (rest | 0x80)));
        }
    }

    public static void main(String[] args) {
        for (String text : new String[] {"", "123456789", "Grüße: 5 € \uD83D\uDCB6 \uD83D".repeat(4)}) {
            byte[] data = text.getBytes(StandardCharsets.UTF_8);
            long crc = crc64(data);
            System.out.println(data.length + " " + Long.toUnsignedString(crc, 36) + " " + varint(crc) + " " + sha256(data));
            System.out.println(new BigInteger(1, data).mod(BigInteger.valueOf(97)) + " " + Arrays.hashCode(text.getBytes()));
            System.out.println(new String(text.toCharArray(), 0, text.length() / 2));
        }
    }
}
