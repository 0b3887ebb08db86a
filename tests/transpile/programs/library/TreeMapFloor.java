import java.util.TreeMap;

public class TreeMapFloor {
    public static void main(String[] args) {
        TreeMap<Integer, Integer> bands = new TreeMap<>();
        bands.put(0, 10);
        bands.put(1000, 20);
        System.out.println(bands.floorEntry(1500).getValue());
    }
}
