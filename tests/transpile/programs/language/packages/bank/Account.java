package packages.bank;

import packages.branch.LocalAccount;

/** With its subclass in another file, this is also a cycle of imports. */
public class Account {
    public static final Account SAMPLE = new LocalAccount();

    int fee() {
        return 1;
    }

    protected int rate() {
        return 1;
    }

    public String terms() {
        return fee() + " " + rate();
    }

    public static class Returned extends LocalAccount {
        @Override
        public int fee() {
            return 3;
        }
    }
}
