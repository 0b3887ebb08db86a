import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;

/** An object that both sides make in the same way, because it has state or no text to be read back from. */
record Recipe(Class<?> type, String member, List<Object> args, Callable<Object> maker) {
  /** `new type(args)`, which `maker` must do too. Boxes among the arguments stand for primitives. */
  static Recipe construct(Class<?> type, Callable<Object> maker, Object... args) {
    return call(type, "new", maker, args);
  }

  /** `type.method(args)`, which `maker` must do too. */
  static Recipe call(Class<?> type, String method, Callable<Object> maker, Object... args) {
    return new Recipe(type, method, Arrays.asList(args), maker);
  }

  /** `type.field`. */
  static Recipe field(java.lang.reflect.Field field) {
    if (!Modifier.isStatic(field.getModifiers())) throw new IllegalArgumentException(field + " is not static");
    return new Recipe(field.getDeclaringClass(), field.getName(), null, () -> field.get(null));
  }

  /** Makes a recipe's object; any other value stands for itself. */
  static Object build(Object value) {
    try {
      return value instanceof Recipe recipe ? recipe.maker.call() : value;
    } catch (Exception failure) {
      throw new IllegalStateException("Cannot build " + value, failure);
    }
  }
}
