public class ClassEquals {
    public static void main(String[] args) {
        Object a = new ClassEquals();
        System.out.println(a.getClass().equals(ClassEquals.class));
    }
}
