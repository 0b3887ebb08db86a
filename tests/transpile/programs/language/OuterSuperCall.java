public class OuterSuperCall {
    static class Fee {
        int cents() {
            return 30;
        }
    }

    static class Waived extends Fee {
        int cents() {
            return 0;
        }

        class Note {
            int original() {
                return Waived.super.cents();
            }
        }
    }

    public static void main(String[] args) {
        System.out.println(new Waived().new Note().original());
    }
}
