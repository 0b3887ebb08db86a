import java.util.zip.Checksum;

public class JdkInterfaceOverload {
    static class Tally implements Checksum {
        long total;

        public void update(byte[] data, int from, int count) {
            for (int i = 0; i < count; i++) total += data[from + i];
        }

        public void update(int one) {
            total++;
        }

        public long getValue() {
            return total;
        }

        public void reset() {
            total = 0;
        }
    }

    public static void main(String[] args) {
        Tally tally = new Tally();
        tally.update(new byte[] {1, 2, 3}, 0, 3);
        System.out.println(tally.getValue());
        tally.update(100);
        System.out.println(tally.getValue());
    }
}
