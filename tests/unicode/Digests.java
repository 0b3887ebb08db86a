import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * Prints a line for each question that can be asked of one character: its name, then for each plane a digest of the
 * answers for all its code points. digests.js is the other half. Neither shares code with the tables' generator.
 */
public final class Digests {
  private interface Question {
    Object ask(int codePoint) throws Exception;
  }

  public static void main(String[] args) throws Exception {
    Map<String, Question> questions = new TreeMap<>();
    for (Method method : Character.class.getMethods()) {
      if (!Modifier.isStatic(method.getModifiers()) || method.getParameterCount() != 1) continue;
      if (!method.getReturnType().isPrimitive()) continue;
      Class<?> parameter = method.getParameterTypes()[0];
      if (parameter == int.class) questions.put(method.getName() + "(int)", point -> method.invoke(null, point));
      if (parameter == char.class) questions.put(method.getName() + "(char)", point -> method.invoke(null, (char) point));
    }
    questions.put("digit(int,10)", point -> Character.digit(point, 10));
    questions.put("digit(int,36)", point -> Character.digit(point, 36));
    questions.put("digit(char,16)", point -> Character.digit((char) point, 16));
    questions.put("UnicodeBlock.of(int)", UnicodeBlock::of);
    questions.put("UnicodeScript.of(int)", UnicodeScript::of);
    questions.put("format(%S)", point -> String.format(Locale.ROOT, "%S", Character.toString(point)));
    for (var question : questions.entrySet()) {
      StringJoiner line = new StringJoiner(" ").add(question.getKey());
      int planes = question.getKey().contains("(char") ? 1 : 17;
      for (int plane = 0; plane < planes; plane++) line.add(digest(question.getValue(), plane));
      System.out.print(line + "\n");
    }
  }

  /** Each step can be undone, so one wrong answer always changes the digest. */
  private static String digest(Question question, int plane) throws Exception {
    int digest = 1;
    for (int point = plane << 16; point < (plane + 1) << 16; point++) {
      digest = (Integer.rotateLeft(digest, 5) ^ numberFor(question.ask(point))) * 0x01000193;
    }
    return Integer.toUnsignedString(digest, 36);
  }

  private static int numberFor(Object answer) {
    if (answer instanceof Number number) return number.intValue();
    if (answer instanceof Boolean truth) return truth ? 1 : 0;
    return answer == null ? -1 : answer.toString().hashCode();
  }
}
