import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * Asks the JDK's public methods about every code point, and prints each answer as a name, a tab and JSON.
 *
 * <p>Arguments: the tests of Character that get a bit in the traits table, lowest bit first.
 */
public final class Query {
  /** Unicode's names for the blocks whose constant Java spells with other words. */
  private static final List<String> RENAMED_BLOCKS =
      List.of("GREEK AND COPTIC", "CYRILLIC SUPPLEMENT", "COMBINING DIACRITICAL MARKS FOR SYMBOLS");

  public static void main(String[] flagNames) throws Exception {
    List<Method> flags = new ArrayList<>();
    for (String name : flagNames) flags.add(Character.class.getMethod(name, int.class));
    printRuns("traits", point -> traits(point, flags));
    printRuns("numericValues", Character::getNumericValue);
    printRuns("lowerCase", point -> Character.toLowerCase(point) - point);
    printRuns("upperCase", point -> Character.toUpperCase(point) - point);
    printRuns("titleCase", point -> Character.toTitleCase(point) - Character.toUpperCase(point));
    printRuns("wordRoles", Contexts::wordRole);
    printRuns("dotRoles", Contexts::dotRole);
    printRuns("graphemeRoles", Contexts::graphemeRole);
    printExpansions();
    printBlocks();
    printScripts();
  }

  private static int traits(int point, List<Method> flags) {
    int traits = Character.getType(point) | (Character.getDirectionality(point) + 1) << 5;
    try {
      for (int bit = 0; bit < flags.size(); bit++) if ((Boolean) flags.get(bit).invoke(null, point)) traits |= 1024 << bit;
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
    return traits;
  }

  /** Prints [first code point, value] wherever the value changes. */
  private static void printRuns(String name, IntUnaryOperator property) {
    List<List<Integer>> runs = new ArrayList<>();
    for (int point = 0; point <= Character.MAX_CODE_POINT; point++) {
      int value = property.applyAsInt(point);
      if (point == 0 || value != runs.getLast().getLast()) runs.add(List.of(point, value));
    }
    System.out.println(name + "\t" + runs);
  }

  /** Prints [code point, its capitals...] wherever a string's upper case is not that of its character. */
  private static void printExpansions() {
    StringJoiner expansions = new StringJoiner(",", "expansions\t[", "]");
    for (int point = 0; point <= Character.MAX_CODE_POINT; point++) {
      String capitals = Character.toString(point).toUpperCase(Locale.ROOT);
      if (capitals.equals(Character.toString(Character.toUpperCase(point)))) continue;
      expansions.add(Arrays.toString((Character.toString(point) + capitals).codePoints().toArray()));
    }
    System.out.println(expansions);
  }

  private static void printBlocks() throws ReflectiveOperationException {
    List<UnicodeBlock> blocks = new ArrayList<>();
    List<String> candidates = new ArrayList<>(RENAMED_BLOCKS);
    for (Field field : UnicodeBlock.class.getFields()) {
      blocks.add((UnicodeBlock) field.get(null));
      candidates.addAll(spellings(field.getName()));
    }
    printNames("blockNames", blocks);
    printAliases("blockAliases", candidates, UnicodeBlock::forName);
    printRuns("blocks", point -> blocks.indexOf(UnicodeBlock.of(point)));
  }

  /** Every way to put a space or a hyphen for each underscore. */
  private static List<String> spellings(String name) {
    if (!name.contains("_")) return List.of(name);
    List<String> spellings = new ArrayList<>(spellings(name.replaceFirst("_", " ")));
    spellings.addAll(spellings(name.replaceFirst("_", "-")));
    return spellings;
  }

  private static void printScripts() {
    // A script's alias is its four-letter code from ISO 15924.
    Set<String> codes = new LinkedHashSet<>();
    for (int code = 0; code < 26 * 26 * 26 * 26; code++) {
      StringBuilder letters = new StringBuilder();
      for (int rest = code; letters.length() < 4; rest /= 26) letters.append((char) ('A' + rest % 26));
      codes.add(letters.toString());
    }
    printNames("scriptNames", List.of(UnicodeScript.values()));
    printAliases("scriptAliases", codes, UnicodeScript::forName);
    printRuns("scripts", point -> UnicodeScript.of(point).ordinal());
  }

  private static void printNames(String name, List<?> constants) {
    System.out.println(name + "\t" + constants.stream().map(constant -> "\"" + constant + "\"").toList());
  }

  /** Prints [alias, constant] for each candidate that `forName` accepts. */
  private static void printAliases(String name, Iterable<String> candidates, Function<String, Object> forName) {
    Map<String, String> found = new TreeMap<>();
    for (String candidate : candidates) {
      try {
        found.put(candidate, "[\"" + candidate + "\",\"" + forName.apply(candidate) + "\"]");
      } catch (IllegalArgumentException notAName) {
        continue;
      }
    }
    System.out.println(name + "\t" + found.values());
  }
}
