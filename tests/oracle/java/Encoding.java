import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Turns Java values into JSON values. tests/oracle/codec.js is the other half. */
final class Encoding {
  /** `declared` tells a primitive from its box. */
  static Object of(Object value, Class<?> declared) {
    if (value == null || value instanceof String) return value;
    if (declared.isPrimitive()) return primitive(value);
    if (value.getClass().isArray()) return array(value);
    String name = value.getClass().getName();
    return switch (value) {
      case Recipe recipe -> recipe(recipe);
      case BigInteger integer -> List.of("BigInteger", integer.toString());
      case BigDecimal decimal -> List.of("BigDecimal", decimal.unscaledValue().toString(), decimal.scale());
      case Object box when isBox(box) -> List.of("box", name, primitive(box));
      case Enum<?> constant -> List.of("enum", constant.getDeclaringClass().getName(), constant.name());
      case Optional<?> optional -> Arrays.asList("Optional", of(optional.orElse(null), Object.class));
      case java.util.stream.IntStream stream -> List.of("stream", array(stream.toArray()));
      case java.util.stream.Stream<?> stream -> List.of("stream", array(stream.toArray()));
      case java.nio.charset.Charset charset -> List.of("object", "java.nio.charset.Charset", charset.name());
      case Random random -> List.of("Random", random.nextInt());
      case Throwable thrown -> Arrays.asList("Throwable", thrown.toString(), of(thrown.getCause(), Object.class), thrown.getSuppressed().length);
      default -> List.of("object", name, value.toString());
    };
  }

  static Object stateOf(Object value) {
    return of(value, Object.class);
  }

  static boolean isBox(Object value) {
    return value instanceof Boolean || value instanceof Character || (value instanceof Number && value.getClass().getPackageName().equals("java.lang"));
  }

  private static Object primitive(Object value) {
    if (value instanceof Long) return List.of("long", value.toString());
    if (value instanceof Character) return value.toString();
    if (!(value instanceof Float || value instanceof Double)) return value;
    Double widened = ((Number) value).doubleValue();
    return Double.isFinite(widened) && !widened.equals(-0.0) ? widened : List.of("double", widened.equals(-0.0) ? "-0" : widened.toString());
  }

  private static Object array(Object array) {
    Class<?> component = array.getClass().getComponentType();
    List<Object> encoded = new ArrayList<>(List.of(component == byte.class ? "bytes" : "array"));
    for (int index = 0; index < Array.getLength(array); index++) encoded.add(of(Array.get(array, index), component));
    return encoded;
  }

  private static Object recipe(Recipe recipe) {
    if (recipe.args() == null) return List.of("field", recipe.type().getName(), recipe.member());
    List<Object> encoded = new ArrayList<>(List.of("make", recipe.type().getName(), recipe.member()));
    for (Object argument : recipe.args()) {
      encoded.add(argument != null && isBox(argument) ? primitive(argument) : of(argument, Object.class));
    }
    return encoded;
  }
}
