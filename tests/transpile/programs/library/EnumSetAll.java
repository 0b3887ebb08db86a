import java.util.EnumSet;

public class EnumSetAll {
    enum Day {
        MON,
        TUE
    }

    public static void main(String[] args) {
        System.out.println(EnumSet.allOf(Day.class).size());
    }
}
