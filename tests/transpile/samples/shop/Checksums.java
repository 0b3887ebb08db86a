package shop;

public final class Checksums {
    private static final long PRIME = 0x100000001b3L;

    private Checksums() {}

    public static long hash(byte[] bytes) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < bytes.length; i++) {
            hash = (hash ^ (bytes[i] & 0xff)) * PRIME;
        }
        return hash;
    }

    public static int parse(String digits) {
        try {
            return Integer.parseInt(digits) % 97;
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("Not a number: " + digits, e);
        }
    }
}
