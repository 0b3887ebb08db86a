public class OverloadTakenForOverride {
    interface Priced<P> {
        String price(P p);
    }

    static class Till<N extends Number> {
        public String price(N n) {
            return "any number";
        }
    }

    static class PlainTill extends Till<Long> implements Priced<Long> {}

    static class CentTill extends Till<Number> implements Priced<Long> {
        public String price(Long cents) {
            return "cents";
        }
    }

    public static void main(String[] args) {
        CentTill till = new CentTill();
        Till<Number> base = till;
        System.out.println(base.price(2.5));
        System.out.println(till.price(2.5));
        System.out.println(till.price(250L));
    }
}
