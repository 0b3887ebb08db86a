import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Calls every public member of each subject on seeded input and prints what happened, as lines of JSON: an object
 * that describes a member, then an array for each call to it, or for each sequence of calls around it.
 *
 * <p>Arguments: the seed, the calls for each member, a pattern for "class#member", then the classes that list subjects.
 */
public final class Oracle {
  private static final int CALLS_PER_SEQUENCE = 30;
  private static final PrintWriter OUT =
      new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.US_ASCII), 1 << 16));

  public static void main(String[] args) throws Exception {
    // A failure must not leave half a line, which would hide it behind a syntax error.
    try (OUT) {
      run(args);
    }
  }

  private static void run(String[] args) throws Exception {
    Locale.setDefault(Locale.US);
    long seed = Long.parseLong(args[0]);
    int calls = Integer.parseInt(args[1]);
    java.util.regex.Pattern wanted = java.util.regex.Pattern.compile(args[2]);
    List<Object> subjects = new java.util.ArrayList<>();
    for (String lister : List.of(args).subList(3, args.length)) {
      subjects.addAll((List<?>) Class.forName(lister).getDeclaredMethod("list").invoke(null));
    }
    for (Object listed : subjects) if (listed instanceof Sequences sequences) Members.register(sequences.subject);
    for (Object listed : subjects) {
      Sequences sequences = listed instanceof Sequences each ? each : null;
      Subject subject = sequences == null ? (Subject) listed : sequences.subject;
      java.util.function.Predicate<String> isWanted =
          signature -> wanted.matcher(subject.name + "#" + signature).find() && (sequences == null || sequences.lists(signature));
      for (Field field : subject.fields()) if (isWanted.test(field.getName())) read(subject, field);
      for (Map.Entry<String, Executable> member : subject.executables().entrySet()) {
        if (!isWanted.test(member.getKey())) continue;
        // A seed for each member, so that adding one leaves the calls of the others as they were.
        Inputs inputs = new Inputs(seed * 0x9e3779b97f4a7c15L + (subject.name + "#" + member.getKey()).hashCode());
        if (sequences == null) exercise(subject, member.getKey(), member.getValue(), inputs, calls);
        else play(sequences, member.getKey(), member.getValue(), inputs, calls);
      }
    }
  }

  private static Map<String, Object> header(Subject subject, String signature, String kind) {
    Map<String, Object> header = new LinkedHashMap<>();
    header.put("class", subject.name);
    header.put("member", signature);
    header.put("kind", kind);
    header.putAll(subject.notesOn(signature));
    return header;
  }

  private static boolean isCompared(Map<String, Object> header) {
    return !header.containsKey("omitted") && !header.containsKey("uncompared");
  }

  private static void read(Subject subject, Field field) throws Exception {
    Map<String, Object> header = header(subject, field.getName(), "field");
    OUT.println(Json.of(header));
    if (!isCompared(header)) return;
    OUT.println(Json.of(java.util.Arrays.asList(null, List.of(), Encoding.of(field.get(null), field.getType()))));
  }

  private static String kindOf(String signature, Executable member) {
    return signature.startsWith("new(") ? "new" : Modifier.isStatic(member.getModifiers()) ? "static" : "method";
  }

  private static void play(Sequences sequences, String signature, Executable member, Inputs inputs, int calls) {
    Map<String, Object> header = header(sequences.subject, signature, kindOf(signature, member));
    header.put("sequences", true);
    if (Members.needsReceiver(member) && Modifier.isAbstract(sequences.type.getModifiers())) header.put("abstract", true);
    if (isCompared(header) && Members.showsIdentity(sequences.type, signature)) {
      header.put("uncompared", "An identity hash, arbitrary in Java too.");
    }
    OUT.println(Json.of(header));
    if (!isCompared(header)) return;
    double weight = signature.equals("getClass()") ? 0 : sequences.weightOf(sequences.type, signature);
    for (long count = Math.max(2, Math.round(weight * calls / CALLS_PER_SEQUENCE)); count > 0; count--) {
      OUT.println(Json.of(new Play(sequences, inputs).around(signature)));
    }
  }

  private static void exercise(Subject subject, String signature, Executable member, Inputs inputs, int calls)
      throws Exception {
    String kind = kindOf(signature, member);
    Map<String, Object> header = header(subject, signature, kind);
    if (member.isVarArgs()) header.put("varargs", true);
    OUT.println(Json.of(header));
    if (!isCompared(header)) return;
    boolean hasInput = kind.equals("method") || member.getParameterCount() > 0;
    long count = hasInput ? Math.max(4, Math.round(calls * subject.weightOf(signature))) : 1;
    for (long index = 0; index < count; index++) {
      Call call = new Call(signature, member, inputs);
      subject.prepare(call, kind.equals("method"));
      OUT.println(Json.of(call.run()));
    }
  }
}
