public class IntersectionLambda {
    interface Rate {
        int percent();
    }

    interface Reduced {}

    public static void main(String[] args) {
        Object rate = (Rate & Reduced) () -> 7;
        System.out.println(rate instanceof Rate);
        System.out.println(rate instanceof Reduced);
        System.out.println(((Rate) rate).percent());
    }
}
