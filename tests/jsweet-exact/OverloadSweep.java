import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Prints a Java program that calls each public method and constructor of the library's classes, where it can supply the
 * arguments. The oracle checks what these do; this checks that a call in Java source gets there, and passes tsc.
 */
public class OverloadSweep {
  private static final Map<Class<?>, String> VALUES = Map.ofEntries(
      Map.entry(boolean.class, "true; false"),
      Map.entry(byte.class, "(byte) 5; (byte) -128"),
      Map.entry(short.class, "(short) 5; (short) -32768"),
      Map.entry(char.class, "'7'; 'a'; '\\u00e9'"),
      Map.entry(int.class, "0; 1; 2; 5; 16; -3; 55"),
      Map.entry(long.class, "0L; 5L; -3L; 9007199254740993L; Long.MIN_VALUE"),
      Map.entry(float.class, "5f; 0.1f; -0f; 1e30f; 1e-40f"),
      Map.entry(double.class, "5.0; 0.1; -0.0; 1e30; 1e-310"),
      Map.entry(String.class, "\"12\"; \"-7\"; \"0.10\""),
      Map.entry(CharSequence.class, "(CharSequence) \"12345\"; (CharSequence) new StringBuilder(\"67\")"),
      Map.entry(Object.class, "(Object) 5; (Object) 5L; (Object) 5f; (Object) 5.0; (Object) '7'"),
      Map.entry(char[].class, "new char[] {'1', '2', '3'}"),
      Map.entry(byte[].class, "new byte[] {1, -2, 3}"),
      Map.entry(Boolean.class, "((Boolean) true)"),
      Map.entry(Character.class, "((Character) '7')"),
      Map.entry(Byte.class, "((Byte) (byte) 5)"),
      Map.entry(Short.class, "((Short) (short) 5)"),
      Map.entry(Integer.class, "((Integer) 5); ((Integer) 300)"),
      Map.entry(Long.class, "((Long) 5L); ((Long) Long.MAX_VALUE)"),
      Map.entry(Float.class, "((Float) 5f); ((Float) 0.1f)"),
      Map.entry(Double.class, "((Double) 5.0); ((Double) 1e30)"),
      Map.entry(StringBuilder.class, "new StringBuilder(\"abcdefgh\")"),
      Map.entry(BigInteger.class, "BigInteger.TEN; new BigInteger(\"-123456789012345678901\")"),
      Map.entry(BigDecimal.class, "new BigDecimal(\"2.50\"); new BigDecimal(\"-1234567890123456789.01\")"),
      Map.entry(MathContext.class, "MathContext.DECIMAL32"),
      Map.entry(RoundingMode.class, "RoundingMode.HALF_UP"),
      Map.entry(Random.class, "new Random(7)"));

  private static final List<Class<?>> CLASSES = List.of(Boolean.class, Character.class, Byte.class, Short.class,
      Integer.class, Long.class, Float.class, Double.class, Math.class, StrictMath.class, StringBuilder.class,
      String.class, BigInteger.class, BigDecimal.class, MathContext.class, RoundingMode.class, Random.class);

  /** Results that vary or may differ in the last bit, and members that javalib leaves out. */
  private static final String SKIPPED = "(Strict)?Math\\.(random|a?(sin|cos|tan)h?|atan2|exp|expm1|log|log10|log1p|pow|cbrt|hypot)"
      + "|Character\\.(getName|codePointOf)|(StringBuilder|RoundingMode|Random)\\.hashCode|MathContext\\.hashCode"
      + "|Random\\.(new|toString|ints|longs|doubles|equiDoubles|from|isDeprecated)|String\\.new"
      + "|\\w+\\.(wait|notify|notifyAll|describeConstable|chars|codePoints)";

  private static final Random RANDOM = new Random(25);

  public static void main(String[] args) {
    List<String> calls = new ArrayList<>();
    for (Class<?> type : CLASSES) {
      List<Executable> members = new ArrayList<>(List.of(type.getConstructors()));
      members.addAll(List.of(type.getMethods()));
      members.sort(Comparator.comparing(Executable::toString));
      members.stream().filter(member -> isCallable(type, member)).forEach(member -> {
        for (int i = 0; i < (member.getParameterCount() == 0 ? 1 : 4); i++) calls.add(statement(type, member, calls.size()));
      });
    }
    System.out.println("import java.math.*;\nimport java.util.*;\n@SuppressWarnings(\"all\") public class Sweep {");
    StringBuilder main = new StringBuilder();
    // In parts, since a method's code must fit 64 KB.
    for (int start = 0; start < calls.size(); start += 100) {
      List<String> part = calls.subList(start, Math.min(start + 100, calls.size()));
      System.out.println("static void part" + start + "() {\n" + String.join("\n", part) + "\n}");
      main.append("part").append(start).append("();");
    }
    System.out.println("public static void main(String[] args) {" + main + "}}");
  }

  private static boolean isCallable(Class<?> type, Executable member) {
    boolean isMethod = member instanceof Method;
    boolean needsReceiver = isMethod && !Modifier.isStatic(member.getModifiers());
    boolean takesRawObject = member.isSynthetic() && member.getName().equals("compareTo");
    return !(type.getSimpleName() + "." + (isMethod ? member.getName() : "new")).matches(SKIPPED) && !takesRawObject
        && (!needsReceiver || VALUES.containsKey(type) && type != String.class)
        && Arrays.stream(member.getParameterTypes()).allMatch(VALUES::containsKey);
  }

  private static String statement(Class<?> type, Executable member, int number) {
    String arguments = Arrays.stream(member.getParameterTypes()).map(OverloadSweep::value).collect(Collectors.joining(", "));
    String target = member instanceof Constructor ? "new " + type.getSimpleName()
        : (Modifier.isStatic(member.getModifiers()) ? type.getSimpleName() : value(type)) + "." + member.getName();
    String call = target + "(" + arguments + ")";
    Class<?> result = member instanceof Method method ? method.getReturnType() : type;
    String print = "System.out.println(\"" + number + ":\" + %s);";
    // As an Object a primitive is boxed, which fails unless it has the type that Java declares.
    String body = result == void.class ? call + "; " + print.formatted("\"\"")
        : print.formatted(result.isArray() ? "Arrays.toString(" + call + ")" : "(Object) " + call);
    return "try { " + body + " } catch (RuntimeException e) { " + print.formatted("e") + " }";
  }

  private static String value(Class<?> type) {
    String[] values = VALUES.get(type).split("; ");
    return values[RANDOM.nextInt(values.length)];
  }
}
