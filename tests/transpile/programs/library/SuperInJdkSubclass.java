import java.util.ArrayList;

public class SuperInJdkSubclass {
    static class Basket extends ArrayList<String> {
        public boolean add(String item) {
            return super.add(item);
        }
    }

    public static void main(String[] args) {
        System.out.println("loaded");
        Basket basket = new Basket();
        System.out.println(basket.add("tea") + " " + basket);
    }
}
