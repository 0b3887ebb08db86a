public class RecordType {
    record Line(String item, int count) {}

    public static void main(String[] args) {
        System.out.println(new Line("tea", 3));
    }
}
