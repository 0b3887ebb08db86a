package javalib.translator.printing.context;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javalib.translator.model.Words;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.syntax.Literals;

/** What one module imports. An import gets another name where the module has its own use for the first. */
public final class Imports {
    private record Name(String module, String exported) {}

    private final Set<String> taken;
    private final Map<Name, String> aliases = new HashMap<>();
    private final Set<Name> values = new HashSet<>();
    private final Set<String> effects = new TreeSet<>();
    private final Set<String> globals = new TreeSet<>();

    public Imports(Set<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    /** {@code exported} is {@code *} for the whole module. {@code wanted} is the name to use if it is free. */
    public String add(String module, String exported, String wanted, boolean isValue) {
        Name name = new Name(module, exported);
        if (isValue) values.add(name);
        return aliases.computeIfAbsent(name, key -> {
            String alias = wanted;
            while (Words.isTakenAsType(alias) || !taken.add(alias)) alias += "$";
            return alias;
        });
    }

    public String function(String module, String name) {
        return add(module, name, name, true);
    }

    public void addEffect(String module) {
        effects.add(module);
    }

    /** JavaScript's global of that name, untyped, since tsc's idea of it may differ from JSweet's. */
    public Code global(String name) {
        if (!globals.contains(name) && (Words.isTakenAsType(name) || !taken.add(name))) {
            return Code.of("globalThis").as("any").member(name);
        }
        globals.add(name);
        return Code.of(name);
    }

    public String print() {
        Map<String, List<Name>> byModule = new TreeMap<>(Comparator.comparing((String module) -> module.startsWith("."))
                .thenComparing(Comparator.naturalOrder()));
        aliases.keySet().forEach(name -> byModule.computeIfAbsent(name.module(), key -> new ArrayList<>())
                .add(name));
        List<String> lines = new ArrayList<>();
        byModule.forEach((module, names) -> lines.add(
                "import " + clause(names) + " from " + Literals.string(module).text() + ";"));
        effects.forEach(module -> lines.add("import " + Literals.string(module).text() + ";"));
        globals.forEach(name -> lines.add("declare const " + name + ": any;"));
        return Layout.lines(lines);
    }

    private String clause(List<Name> names) {
        if (names.get(0).exported().equals("*")) return "* as " + aliases.get(names.get(0));
        boolean hasValues = names.stream().anyMatch(values::contains);
        List<String> items = names.stream()
                .sorted(Comparator.comparing(Name::exported))
                .map(name -> {
                    String alias = aliases.get(name);
                    String item = alias.equals(name.exported()) ? alias : name.exported() + " as " + alias;
                    return hasValues && !values.contains(name) ? "type " + item : item;
                })
                .toList();
        return (hasValues ? "" : "type ") + Layout.list("{ ", items, " }");
    }
}
