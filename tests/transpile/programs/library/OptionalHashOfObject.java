import java.util.Optional;

public class OptionalHashOfObject {
    static class Coupon {}

    public static void main(String[] args) {
        Object a = new Coupon(), b = new Coupon();
        b.hashCode();
        System.out.println(Optional.of(a).hashCode() == a.hashCode());
        System.out.println(Optional.of(b).hashCode() == b.hashCode());
    }
}
