public class Initialization {
    static int say(String text) {
        System.out.println(text);
        return text.length();
    }

    interface Plain {
        int MARK = say("Plain");
    }

    interface WithDefault {
        int MARK = say("WithDefault");

        default void run() {}
    }

    static class Parent {
        static int shared = say("Parent");
        int own = say("Parent field");

        Parent() {
            show();
        }

        void show() {}
    }

    static class Child extends Parent implements Plain, WithDefault {
        static final String CONSTANT = "constant";

        static {
            say("Child");
        }

        long late = 7;

        Child(int ignored) {
            show();
        }

        @Override
        void show() {
            say("late is " + late);
        }
    }

    static class First {
        static int value = Second.value + 1;
    }

    static class Second {
        static int value = First.value + 10;
    }

    static class Broken {
        static int value = 1 / (say("") * 1);
    }

    static class BrokenChild extends Broken {
        static void touch() {}
    }

    static class Fatal {
        static int value = fail();

        static int fail() {
            throw new AssertionError("fatal");
        }
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (Error e) {
            say(e + " " + e.getCause());
        }
    }

    public static void main(String[] args) {
        say(Child.CONSTANT + new Child[1].length + Child.class.getName());
        say("" + Child.shared);
        new Child(say("argument"));
        say(First.value + " " + Second.value);
        attempt(() -> Broken.value++);
        attempt(() -> Broken.value++);
        attempt(BrokenChild::touch);
        attempt(() -> Fatal.value++);
    }
}
