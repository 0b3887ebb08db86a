import java.util.BitSet;

public class BitSetSieve {
    public static void main(String[] args) {
        BitSet seen = new BitSet(100);
        seen.set(3);
        seen.set(70);
        System.out.println(seen.cardinality() + " " + seen);
    }
}
