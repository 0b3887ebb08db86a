import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;
import java.util.WeakHashMap;

/** What libraries keep their settings and caches in. */
public class Settings {
    public static void main(String[] args) {
        Properties defaults = new Properties();
        defaults.setProperty("scale", "2");
        Properties own = new Properties();
        own.putAll(defaults);
        own.setProperty("mode", "UP");
        own.put("count", 1);
        System.out.println(own.getProperty("scale")
                + own.getProperty("count")
                + own.getProperty("none", "-")
                + new TreeSet<>(own.stringPropertyNames()));
        Map<String, SoftReference<String>> cache = new WeakHashMap<>();
        cache.put("key", new SoftReference<>("value"));
        WeakReference<Object> held = new WeakReference<>(cache);
        System.out.println(cache.get("key").get() + cache.size() + held.refersTo(cache) + held.refersTo(null));
        held.clear();
        System.out.println(
                held.get() + " " + cache.remove("key").getClass() + System.getProperty("java.specification.version"));
    }
}
