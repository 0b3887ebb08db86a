import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes JSON in ASCII, so that lone surrogates survive. */
final class Json {
  static String of(Object value) {
    if (value instanceof String text) return quote(text);
    if (value instanceof List<?> list) return list.stream().map(Json::of).collect(Collectors.joining(",", "[", "]"));
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> of(entry.getKey()) + ":" + of(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    return String.valueOf(value);
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char unit : text.toCharArray()) {
      if (unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\') quoted.append(unit);
      else quoted.append("\\u").append(Integer.toHexString(0x10000 + unit), 1, 5);
    }
    return quoted.append('"').toString();
  }
}
