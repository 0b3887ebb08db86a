/** 64-bit mixing: a generator with its state in fields, a finalizer on locals, and a hash of bytes. */
final class Mixing {
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private long s0 = mix(1);
    private long s1 = mix(2);
    private long s2 = mix(3);
    private long s3 = mix(4);

    private static long mix(long seed) {
        long z = (seed ^ (seed >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    private long next() {
        long result = Long.rotateLeft(s1 * 5, 7) * 9;
        long shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = Long.rotateLeft(s3, 45);
        return result;
    }

    static String run() {
        Mixing generator = new Mixing();
        long sum = 0;
        long counter = 0;
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < 5000; i++) {
            sum += generator.next();
        }
        for (int i = 0; i < 5000; i++) {
            counter += GOLDEN;
            sum ^= mix(counter);
        }
        for (int i = 0; i < 5000; i++) {
            hash = (hash ^ (i & 0xff)) * FNV_PRIME;
        }
        return sum + " " + hash;
    }
}
