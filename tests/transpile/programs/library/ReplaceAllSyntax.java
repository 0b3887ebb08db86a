public class ReplaceAllSyntax {
    public static void main(String[] args) {
        System.out.println("a1-b2".replaceAll("\\p{Alpha}", ""));
        System.out.println("12".replaceAll("\\d", "<$0>"));
        System.out.println("USD 5".replaceAll("USD ", "\\$"));
    }
}
