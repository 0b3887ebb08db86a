public class IgnoreCaseText {
    public static void main(String[] args) {
        System.out.println("Ma\u00dfe".equalsIgnoreCase("MASSE"));
        System.out.println("apple".compareToIgnoreCase("Date"));
        System.out.println("5 USD".replaceAll("USD", "\\$"));
    }
}
