public class PlainObjectText {
    public static void main(String[] args) {
        Object token = new Object();
        String text = token.toString();
        System.out.println(text.substring(0, text.indexOf('@') + 1));
        System.out.println(token.getClass().getName());
    }
}
