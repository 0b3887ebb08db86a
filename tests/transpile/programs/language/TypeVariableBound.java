import java.util.Collection;
import java.util.List;

public class TypeVariableBound {
    static <X extends Number & Comparable<X>> X larger(X a, X b) {
        return a.compareTo(b) > 0 ? a : b;
    }

    static <C extends Collection<?>> int count(C rows) {
        return rows.size();
    }

    public static void main(String[] args) {
        System.out.println(larger(2, 5));
        System.out.println(count(List.of(1, 2)));
    }
}
