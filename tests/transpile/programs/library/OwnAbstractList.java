import java.util.AbstractList;
import java.util.List;

public class OwnAbstractList {
    static class Squares extends AbstractList<Integer> {
        public Integer get(int i) {
            return i * i;
        }

        public int size() {
            return 3;
        }
    }

    public static void main(String[] args) {
        List<Integer> squares = new Squares();
        System.out.println(squares.size());
        System.out.println(squares.get(2));
    }
}
