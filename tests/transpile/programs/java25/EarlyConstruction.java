public class EarlyConstruction {
    static class Base {
        Base(int size) {
            System.out.println(size + " " + describe());
        }

        String describe() {
            return "base";
        }
    }

    static class Account extends Base {
        private final String owner;
        private long balance = 5;

        Account(String owner) {
            if (owner.isBlank()) throw new IllegalArgumentException("no owner");
            this.owner = owner.strip();
            int size = owner.length();
            super(size);
            balance += size;
        }

        Account() {
            String fallback = "nobody";
            this(fallback + " ");
            System.out.println(fallback);
        }

        @Override
        String describe() {
            return owner + " " + balance;
        }
    }

    void main() {
        IO.println(new Account(" Ada ").describe());
        IO.println(new Account().describe());
        try {
            new Account(" ");
        } catch (IllegalArgumentException e) {
            IO.println(e);
        }
    }
}
