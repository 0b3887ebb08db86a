public class StringFromBuilder {
    public static void main(String[] args) {
        StringBuilder digits = new StringBuilder("120");
        System.out.println("[" + new String(digits.reverse()) + "]");
    }
}
