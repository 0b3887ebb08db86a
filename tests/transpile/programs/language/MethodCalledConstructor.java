public class MethodCalledConstructor {
    String constructor() {
        return "builder";
    }

    public static void main(String[] args) {
        System.out.println(new MethodCalledConstructor().constructor());
    }
}
