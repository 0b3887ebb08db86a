public class StringMatches {
    public static void main(String[] args) {
        System.out.println("DE44".matches("[A-Z]{2}\\d{2}"));
    }
}
