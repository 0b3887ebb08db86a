public class EnumValueOfClass {
    enum Tier {
        SILVER,
        GOLD
    }

    public static void main(String[] args) {
        System.out.println(Enum.valueOf(Tier.class, "GOLD") == Tier.GOLD);
        try {
            Enum.valueOf(Tier.class, "TIN");
            System.out.println("accepted");
        } catch (IllegalArgumentException e) {
            System.out.println("rejected");
        }
    }
}
