public class VoidType {
    static boolean isNothing(Class<?> type) {
        return type == Void.TYPE;
    }

    public static void main(String[] args) {
        System.out.println("loaded");
        System.out.println(isNothing(void.class) + " " + isNothing(Void.class) + " " + Void.TYPE);
    }
}
