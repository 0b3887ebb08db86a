public class StringMethods {
    public static void main(String[] args) {
        System.out.println(" ".isBlank());
        System.out.println(" a ".strip());
        System.out.println("aa".replaceFirst("a", "b"));
    }
}
