public class ConstructorLocal {
    final int area;

    ConstructorLocal(int width, int height) {
        int product = width * height;
        area = product;
    }

    public static void main(String[] args) {
        System.out.println(new ConstructorLocal(3, 4).area);
    }
}
