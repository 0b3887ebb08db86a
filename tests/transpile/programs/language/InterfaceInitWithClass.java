public class InterfaceInitWithClass {
    static int note(String s) {
        System.out.println(s);
        return 1;
    }

    interface Audited {
        int MARK = note("interface ready");

        default void audit() {}
    }

    static class Ledger implements Audited {
        static int mark = note("class ready");
    }

    public static void main(String[] args) {
        new Ledger();
        System.out.println("done");
    }
}
