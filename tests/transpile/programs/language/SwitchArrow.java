public class SwitchArrow {
    public static void main(String[] args) {
        int band = 2;
        System.out.println(
                switch (band) {
                    case 1, 2 -> "low";
                    default -> "high";
                });
    }
}
