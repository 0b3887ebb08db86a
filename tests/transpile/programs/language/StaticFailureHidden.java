public class StaticFailureHidden {
    static class Rates {
        static int vat = Integer.parseInt("nineteen");

        static int percent() {
            return vat;
        }
    }

    public static void main(String[] args) {
        for (int i = 0; i < 2; i++) {
            try {
                System.out.println(Rates.percent());
            } catch (Throwable e) {
                System.out.println("failed");
            }
        }
    }
}
