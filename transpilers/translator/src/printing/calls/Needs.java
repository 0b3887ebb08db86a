package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Symbol;
import java.util.regex.Pattern;
import javalib.translator.printing.context.OutputModule;

/** Adds the imports that some of the JDK's members depend on, and that other programs should not pay for. */
public final class Needs {
    private static final Pattern OTHER_LOCALES =
            Pattern.compile("java\\.util\\.Locale\\.(<init>|of|forLanguageTag|(?!ROOT$|ENGLISH$|US$)[A-Z_]+)"
                    + "|java\\.util\\.Locale\\$Builder\\.build|java\\..*\\.(getAvailableLocales|availableLocales)");
    private static final Pattern CLASSES = Pattern.compile(
            "java\\.lang\\.(Class\\.(forName|newInstance|get(Declared)?Constructor)|ClassLoader\\.loadClass)");
    private static final Pattern RESOURCES = Pattern.compile("java\\.lang\\.Class(Loader)?\\.get(System)?Resource\\w*");
    // These two are found in a member's name followed by its type.
    private static final Pattern STREAMS =
            Pattern.compile("java\\.util\\.(stream\\.|Spliterator|Map\\$Entry\\.comparingBy)");
    private static final Pattern PRINTF = Pattern.compile("^java\\.(io\\.Print(Stream|Writer)\\.(printf|format)"
            + "|io\\.PrintStream\\.<init>.*,.*,|lang\\.System\\.in(?=java)|lang\\.IO\\.readln)");

    private Needs() {}

    public static void note(OutputModule module, Symbol member) {
        String name = member.owner.flatName() + "." + member.name;
        if (OTHER_LOCALES.matcher(name).matches()) module.imports.addEffect("javalib/locales");
        if (STREAMS.matcher(name + member.type).find()) module.imports.addEffect("javalib/streams");
        if (PRINTF.matcher(name + member.type).find()) module.imports.addEffect("javalib/printf");
        boolean findsBundles = name.equals("java.util.ResourceBundle.getBundle");
        module.needsClassList |= findsBundles || CLASSES.matcher(name).matches();
        module.needsResources |= findsBundles || RESOURCES.matcher(name).matches();
    }
}
