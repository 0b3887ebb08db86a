import java.util.List;

/** An intersection is {@code any} in TypeScript, and so is all that comes from it. */
public class UntypedOperands {
    interface Source {
        long wide();

        Long boxed();

        List<Long> all();

        long[] cells();

        char letter();

        boolean flag();
    }

    static class Fixed implements Source, Cloneable {
        public long wide() {
            return 1L << 40;
        }

        public Long boxed() {
            return 7L;
        }

        public List<Long> all() {
            return List.of(3L);
        }

        public long[] cells() {
            return new long[] {5};
        }

        public char letter() {
            return 'a';
        }

        public boolean flag() {
            return true;
        }
    }

    static void show(long value) {
        System.out.println(value);
    }

    public static void main(String[] args) {
        var it = (Source & Cloneable) new Fixed();
        show(-it.wide());
        show(~it.boxed());
        show(it.wide() * it.wide());
        show(it.boxed() - it.all().get(0));
        show(it.wide() & it.boxed());
        show(it.wide() / it.boxed());
        show(it.wide() >> it.letter());
        show(-(it.flag() ? it.wide() : it.boxed()));
        show(-Math.max(it.wide(), it.cells()[0]));
        show(-(it.wide() + it.wide()));
        show(-(it.wide() | it.wide()));
        for (long each : it.cells()) show(-each * each);
        for (long each : it.all()) show(each ^ each);
        long kept;
        show(-(kept = it.wide()));
        show(-kept++);
        show(-(kept *= it.wide()));
        show(-it.cells()[0]++);
    }
}
