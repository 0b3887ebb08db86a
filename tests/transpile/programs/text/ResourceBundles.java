import java.io.IOException;
import java.text.MessageFormat;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.function.Supplier;

public class ResourceBundles {
    public static class Units extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[][] {{"length", "mile"}, {"days", new String[] {"Mon", "Tue"}}, {"week", 7}};
        }
    }

    @SuppressWarnings("checkstyle:TypeName")
    public static class Units_fr extends ResourceBundle {
        @Override
        protected Object handleGetObject(String key) {
            return key.equals("length") ? "lieue" : null;
        }

        @Override
        public Enumeration<String> getKeys() {
            return Collections.enumeration(List.of("length", "absent"));
        }
    }

    public static class Hidden extends Units {
        private Hidden() {}
    }

    public static class Failing extends Units {
        public Failing() {
            throw new IllegalStateException();
        }
    }

    static class Tracing extends ResourceBundle.Control {
        @Override
        public ResourceBundle newBundle(String name, Locale locale, String format, ClassLoader loader, boolean reloads)
                throws IllegalAccessException, InstantiationException, IOException {
            System.out.println("loading " + toBundleName(name, locale) + " as " + format);
            return super.newBundle(name, locale, format, loader, reloads);
        }

        @Override
        public long getTimeToLive(String name, Locale locale) {
            return locale.getCountry().isEmpty() ? TTL_NO_EXPIRATION_CONTROL : TTL_DONT_CACHE;
        }
    }

    static void show(Supplier<Object> value) {
        try {
            System.out.println(value.get());
        } catch (MissingResourceException missing) {
            System.out.println(
                    missing + "; " + missing.getClassName() + "; " + missing.getKey() + "; " + missing.getCause());
        } catch (ClassCastException wrong) {
            System.out.println(wrong);
        }
    }

    static String describe(ResourceBundle bundle) {
        StringBuilder text =
                new StringBuilder(bundle.getBaseBundleName() + " [" + bundle.getLocale() + "] " + bundle.keySet());
        for (String key : Collections.list(bundle.getKeys())) {
            text.append(' ').append(key).append('=').append(bundle.getString(key));
        }
        return text.toString();
    }

    public static void main(String[] args) throws IOException {
        for (String fallback : List.of("en-US", "de-AT")) {
            Locale.setDefault(Locale.forLanguageTag(fallback));
            for (String tag : List.of("und", "en", "de", "de-CH", "de-Latn-CH-1996", "he-IL", "it", "fr")) {
                show(() -> describe(ResourceBundle.getBundle("shop", Locale.forLanguageTag(tag))));
            }
            System.out.println(
                    MessageFormat.format(ResourceBundle.getBundle("shop").getString("price"), 1234.5, "tea"));
        }
        ResourceBundle.Control direct =
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_DEFAULT);
        show(() -> describe(ResourceBundle.getBundle("shop", Locale.FRENCH, direct)));
        show(() -> ResourceBundle.getBundle("shop") == ResourceBundle.getBundle("shop", Locale.GERMAN));
        show(() -> ResourceBundle.getBundle("shop").getString("absent"));

        ResourceBundle units =
                ResourceBundle.getBundle("ResourceBundles$Units", Locale.FRANCE, Units.class.getClassLoader());
        show(() ->
                units.getString("length") + units.getStringArray("days")[1] + units.getObject("week") + units.keySet());
        show(() -> units.containsKey("week") + " " + units.containsKey("absent"));
        show(() -> Collections.list(new Units().getKeys()) + " " + new Units().getLocale());
        show(() -> units.getString("week"));
        show(() -> units.getStringArray("length"));
        for (String name :
                List.of("no.such", "shop_it", "ResourceBundles", "ResourceBundles$Hidden", "ResourceBundles$Failing")) {
            show(() -> ResourceBundle.getBundle(name));
        }

        ResourceBundle.clearCache();
        for (int round = 0; round < 2; round++) {
            show(() -> describe(ResourceBundle.getBundle("shop", Locale.of("de", "CH"), new Tracing())));
        }

        Properties properties = new Properties();
        properties.load(ResourceBundles.class.getResourceAsStream("/shop.properties"));
        for (String name : properties.stringPropertyNames()) {
            System.out.println(name + ": " + properties.getProperty(name));
        }
    }
}
