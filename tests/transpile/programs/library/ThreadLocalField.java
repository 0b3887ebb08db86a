public class ThreadLocalField {
    static final ThreadLocal<Integer> SCALE = ThreadLocal.withInitial(() -> 2);

    public static void main(String[] args) {
        System.out.println(SCALE.get());
    }
}
