import java.util.ArrayList;
import java.util.DuplicateFormatFlagsException;
import java.util.FormatFlagsConversionMismatchException;
import java.util.IllegalFormatCodePointException;
import java.util.IllegalFormatConversionException;
import java.util.IllegalFormatException;
import java.util.IllegalFormatFlagsException;
import java.util.IllegalFormatPrecisionException;
import java.util.IllegalFormatWidthException;
import java.util.List;
import java.util.MissingFormatArgumentException;
import java.util.MissingFormatWidthException;
import java.util.UnknownFormatConversionException;
import java.util.UnknownFormatFlagsException;
import java.util.function.Function;

/** The builders, the statics of String, and the exceptions of String.format. */
final class TextSubjects {
  static List<Subject> list() {
    List<Subject> subjects = new ArrayList<>(List.of(builders(StringBuilder.class), builders(StringBuffer.class), strings()));
    for (Class<? extends Throwable> type :
        List.of(
            DuplicateFormatFlagsException.class, FormatFlagsConversionMismatchException.class,
            IllegalFormatCodePointException.class, IllegalFormatConversionException.class,
            IllegalFormatFlagsException.class, IllegalFormatPrecisionException.class, IllegalFormatWidthException.class,
            MissingFormatArgumentException.class, MissingFormatWidthException.class,
            UnknownFormatConversionException.class, UnknownFormatFlagsException.class)) {
      subjects.add(formatExceptions(type, in -> exception(type, in)));
    }
    subjects.add(formatExceptions(IllegalFormatException.class, in -> exception(IllegalFormatWidthException.class, in)));
    return subjects;
  }

  private static Subject builders(Class<?> type) {
    return new Subject(type)
        .weight("", type == StringBuffer.class ? 0.2 : 1)
        .receivers(in -> builder(type, CharacterSubjects.text(in)))
        .on("", TextSubjects::supplyTextAndIndexes)
        .on("new\\(int", call -> call.args[0] = call.in.between(-2, 100))
        .on("(setLength|ensureCapacity)", call -> call.args[0] = call.in.between(-2, 100))
        .on("(append|insert)\\((int,)?int\\)", call -> call.args[call.args.length - 1] = call.in.anyInt())
        .on("(appendCodePoint|repeat\\(int)", call -> call.args[0] = CharacterSubjects.codePoint(call.in))
        .on("repeat", call -> call.args[1] = call.in.between(-1, 9))
        .on("offsetBy", call -> call.args[1] = call.in.between(-4, 4))
        .on("(indexOf|lastIndexOf)", call -> call.replace(0, call.in.pick("", "a", "b", "ab", "ba", "aab", "\ud83d", "\ude00a")))
        .on("compareTo", call -> call.replace(0, call.types[0] == Object.class && call.in.oneIn(4) ? "ab" : builder(type, CharacterSubjects.text(call.in))))
        .on("equals", call -> call.replace(0, builder(call.in)))
        .uncompared("hashCode", "An identity hash, arbitrary in Java too.");
  }

  private static Subject strings() {
    return new Subject(String.class)
        .only(StringSubjects.STATICS)
        .on("(copyV|v)alueOf", TextSubjects::supplyTextAndIndexes)
        .on("join", StringSubjects::supplyElements)
        .uncompared("CASE_INSENSITIVE_ORDER", "Its order is that of `compareToIgnoreCase`.")
        .on("valueOf\\(int", call -> call.args[0] = call.in.anyInt())
        .weight("format", 100)
        .on("format", Formats::supply);
  }

  private static Recipe builder(Inputs in) {
    return builder(StringBuilder.class, CharacterSubjects.text(in));
  }

  static Recipe builder(Class<?> type, String text) {
    return Recipe.construct(type, () -> type.getConstructor(String.class).newInstance(text), text);
  }

  private static void supplyTextAndIndexes(Call call) {
    int length = call.receiver instanceof Recipe builder ? ((String) builder.args().getFirst()).length() : 0;
    for (int index = 0; index < call.args.length; index++) {
      Class<?> type = call.types[index];
      if (type == int.class) call.args[index] = CharacterSubjects.index(call.in, length);
      if (type == Object.class) call.replace(index, call.in.oneIn(8) ? builder(call.in) : Formats.anyValue(call.in));
      if (type == StringBuffer.class && !call.in.oneIn(9)) call.args[index] = builder(type, CharacterSubjects.text(call.in));
      if (type != char[].class && type != String.class && type != CharSequence.class) continue;
      String text = CharacterSubjects.text(call.in);
      length = text.length();
      // A null char[] cannot be told from a null String in JavaScript, and counts as one.
      if (type == char[].class) call.args[index] = text.toCharArray();
      else if (type == String.class || call.in.oneIn(2)) call.replace(index, text);
      else call.replace(index, Recipe.construct(StringBuilder.class, () -> new StringBuilder(text), text));
    }
  }

  private static Subject formatExceptions(Class<? extends Throwable> type, Function<Inputs, Object> receivers) {
    return ThrowableSubjects.subject(type).receivers(receivers).on("new\\(char,Class", call -> call.args[1] = call.in.oneIn(4) ? null : intClass());
  }

  private static Recipe exception(Class<?> type, Inputs in) {
    var constructor = type.getConstructors()[0];
    Object[] args = List.of(constructor.getParameterTypes()).stream().map(each -> each == Class.class ? intClass() : in.of(each)).toArray();
    return Recipe.construct(type, () -> constructor.newInstance(List.of(args).stream().map(Recipe::build).toArray()), args);
  }

  private static Recipe intClass() {
    return new Recipe(Integer.class, "TYPE", null, () -> Integer.TYPE);
  }
}
