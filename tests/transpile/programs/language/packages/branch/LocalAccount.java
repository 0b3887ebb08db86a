package packages.branch;

import packages.bank.Account;

public class LocalAccount extends Account {
    /** Does not override the fee of Account, which this package cannot see. */
    public int fee() {
        return 2;
    }

    @Override
    protected int rate() {
        return 2;
    }

    public static void main(String[] args) {
        for (Account each : new Account[] {new Account(), SAMPLE, new Account.Returned()}) {
            System.out.println(each.terms() + (each instanceof LocalAccount local ? " " + local.fee() : ""));
        }
    }
}
