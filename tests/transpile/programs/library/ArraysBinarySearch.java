import java.util.Arrays;

public class ArraysBinarySearch {
    public static void main(String[] args) {
        System.out.println(Arrays.binarySearch(new int[] {10, 20, 30}, 25));
    }
}
