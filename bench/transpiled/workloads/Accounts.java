import org.iban4j.CountryCode;
import org.iban4j.Iban;

final class Accounts {
    private Accounts() {}

    static String run() {
        int hash = 0;
        for (int i = 0; i < 100; i++) {
            Iban built = new Iban.Builder()
                    .countryCode(CountryCode.DE)
                    .bankCode("37040044")
                    .accountNumber("" + (1_000_000_000 + i * 7919))
                    .build();
            hash = 31 * hash + Iban.valueOf(built.toString()).toFormattedString().hashCode();
        }
        return "" + hash;
    }
}
