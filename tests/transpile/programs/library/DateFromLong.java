import java.util.Date;

public class DateFromLong {
    public static void main(String[] args) {
        System.out.println(new Date(86400000L).getTime());
    }
}
