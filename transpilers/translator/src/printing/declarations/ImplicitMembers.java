package javalib.translator.printing.declarations;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javalib.translator.model.Program;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.syntax.Literals;
import javalib.translator.printing.types.TypeNames;
import javalib.translator.printing.values.Conversions;
import javalib.translator.printing.values.PrimitiveCasts;

/** The methods that an enum or a record has without declaring them. */
final class ImplicitMembers extends Part {
    private static final Code THIS = Code.of("this");

    private final Conversions conversions;

    ImplicitMembers(Conversions conversions) {
        super(conversions);
        this.conversions = conversions;
    }

    List<String> of(ClassSymbol type) {
        if (type.isEnum() && !type.isAnonymous()) return enumMethods(type);
        if ((type.flags() & Flags.RECORD) == 0) return List.of();
        List<VarSymbol> fields = Program.membersOf(type, VarSymbol.class).stream()
                .filter(each -> !each.isStatic())
                .toList();
        Set<Symbol> written =
                program.classes.get(type).defs.stream().map(TreeInfo::symbolFor).collect(Collectors.toSet());
        return Program.membersOf(type, MethodSymbol.class).stream()
                .filter(method -> !written.contains(method) && !method.isConstructor())
                .sorted(Comparator.comparing(typing.heritage()::isOfEveryObject))
                .map(method -> recordMethod(method, fields))
                .toList();
    }

    private List<String> enumMethods(ClassSymbol type) {
        Code self = classes.value(type);
        List<Code> constants = Program.membersOf(type, VarSymbol.class).stream()
                .filter(field -> (field.flags() & Flags.ENUM) != 0)
                .map(field -> self.member(program.nameOf(field)))
                .toList();
        return List.of(
                "static values(): " + self.text() + "[] "
                        + returning(module.runtime("arrayOf", self, Code.array(constants))),
                "static valueOf(name: string): " + self.text() + " "
                        + returning(module.runtime("enumConstant", self, Code.of("name"))));
    }

    private static String returning(Code value) {
        return Layout.block("return " + value.statement());
    }

    private String recordMethod(MethodSymbol method, List<VarSymbol> fields) {
        if (!typing.heritage().isOfEveryObject(method)) {
            VarSymbol field = fields.stream()
                    .filter(each -> each.name == method.name)
                    .findFirst()
                    .orElseThrow();
            String type = typing.methods().hasUntypedResult(method) ? TypeNames.ANY : typeNames.of(field.type);
            return program.nameOf(method) + "(): " + type + " "
                    + returning(valueOf(field, THIS).code());
        }
        return switch (method.name.toString()) {
            case "toString" -> "toString(): string " + returning(text(method.enclClass(), fields));
            case "hashCode" -> "hashCode(): number "
                    + returning(module.runtime(
                            "recordHash", fields.stream().map(this::hash).toArray(Code[]::new)));
            default -> "equals(other: any): boolean "
                    + returning(fields.stream()
                            .map(this::sameness)
                            .reduce(
                                    Code.binary(Code.of("other"), "instanceof", classes.value(method.enclClass())),
                                    (left, right) -> Code.binary(left, "&&", right)));
        };
    }

    private Value valueOf(VarSymbol field, Code object) {
        return Value.of(object.member(program.nameOf(field)), field.type);
    }

    private Code text(ClassSymbol type, List<VarSymbol> fields) {
        return Code.of(fields.stream()
                .map(field -> Literals.templatePiece(field.name + "=") + "${"
                        + conversions.templateOperand(valueOf(field, THIS)).text() + "}")
                .collect(Collectors.joining(", ", "`" + Literals.templatePiece(type.name + "["), "]`")));
    }

    private Code hash(VarSymbol field) {
        Code value = valueOf(field, THIS).code();
        return field.type.isPrimitive()
                ? classes.value(types.boxedClass(field.type)).invoke("hashCode", value)
                : module.runtime("hashOf", value);
    }

    private Code sameness(VarSymbol field) {
        Code ours = valueOf(field, THIS).code();
        Code theirs = valueOf(field, Code.of("other")).code();
        if (PrimitiveCasts.isFloating(field.type)) return Code.call("Object.is", ours, theirs);
        return field.type.isPrimitive() ? Code.binary(ours, "===", theirs) : module.runtime("equalsOf", ours, theirs);
    }
}
