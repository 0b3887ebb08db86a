public class ParenIncrement {
    public static void main(String[] args) {
        int stock = 4;
        (stock)++;
        System.out.println(stock);
    }
}
