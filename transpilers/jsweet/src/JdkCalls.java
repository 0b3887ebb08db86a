package javalib.jsweet;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Calls into the JDK. Each goes to the first of these that has the method: the run-time support, javalib, the object
 * itself, and JSweet's inlined code. Null means the last.
 */
final class JdkCalls extends Part {
    /** The run-time support's modules, each with the JDK types whose methods it has. Subtypes come first. */
    private static final List<List<String>> MODULES = List.of(
        List.of("jvm.strings", "java.lang.String"),
        List.of("jvm.sets", "java.util.Set", "java.util.Collections"),
        List.of("jvm.stacks", "java.util.Stack"),
        List.of("jvm.queues", "java.util.Queue", "java.util.List"),
        List.of("jvm.lists", "java.lang.Iterable", "java.util.Collections"),
        List.of("jvm.maps", "java.util.Map"),
        List.of("jvm.arrays", "java.util.Arrays"),
        List.of("jvm.objects", "java.util.Objects"),
        List.of("jvm.system", "java.lang.System"));

    JdkCalls(ExactTranslator out) {
        super(out);
    }

    String call(JCMethodInvocation tree, MethodSymbol method, JCExpression qualifier) {
        Type site = method.isStatic() || qualifier == null ? method.owner.type : types.skipTypeVars(qualifier.type, false);
        out.exactness.checkCall(tree, method, qualifier);
        if (program.is(site, "java.io.PrintStream")) return print(tree, method, qualifier);
        for (List<String> module : MODULES) {
            String name = nameIn(module.get(0), method);
            if (name != null && module.stream().anyMatch(type -> program.is(site, type)) && !program.isOwn(site.tsym)) {
                return callRuntime(module.get(0), name, tree, method, qualifier);
            }
        }
        String owner = program.isString(site) && method.isStatic() ? "java.lang.String" : program.nearestLibraryName(site);
        if (owner != null && (nameIn(owner, method) != null || !program.is(site, "java.lang.System"))) {
            return callLibrary(owner, tree, method, qualifier);
        }
        String result = method.isStatic() ? null : callObject(tree, method, qualifier, site);
        if (result == null) out.exactness.checkInlined(tree, method, site);
        return result;
    }

    /** The twin for this overload if there is one, else the method's plain name, else null. */
    private String nameIn(String owner, MethodSymbol method) {
        return Stream.of(method.name + program.signatureOf(method), method.name.toString())
            .filter(name -> program.library.has(owner, name))
            .findFirst()
            .orElse(null);
    }

    private String callLibrary(String owner, JCMethodInvocation tree, MethodSymbol method, JCExpression qualifier) {
        String name = nameIn(owner, method);
        if (name == null && (method.flags() & Flags.ABSTRACT) == 0) out.warn(tree, "javalib has no " + method.owner + "." + method.name);
        String receiver = method.isStatic() ? owner : out.calls.receiver(method, qualifier);
        if (method.isStatic() && qualifier != null && !Assignments.isStable(qualifier)) {
            receiver = out.accesses.staticOwner(method.enclClass(), qualifier);
        }
        String result = Syntax.call(receiver + "." + (name == null ? method.name : name), arguments(tree, method));
        // javalib gives an Int8Array, and the output's arrays are all plain.
        boolean givesBytes = tree.type.hasTag(TypeTag.ARRAY) && types.elemtype(tree.type).hasTag(TypeTag.BYTE);
        return givesBytes ? Syntax.call("Array.from", result) : result;
    }

    private String callRuntime(String module, String name, JCMethodInvocation tree, MethodSymbol method, JCExpression qualifier) {
        // A list is an array, so the array is its own view.
        if (name.equals("asList") && tree.varargsElement == null) return code(tree.args.head);
        List<String> arguments = arguments(tree, method);
        if (module.equals("jvm.arrays")) {
            Type element = types.elemtype(method.type.getParameterTypes().head);
            String box = element.isPrimitive() ? types.boxedClass(element).toString() : "null";
            arguments.add(0, "{ box: " + box + ", zero: " + Syntax.zero(element) + " }");
        } else if (!method.isStatic()) {
            arguments.add(0, qualifier == null ? "<any>this" : code(qualifier));
        }
        return Syntax.call(module + "." + name, arguments);
    }

    /** A method of Object or of an interface, on a receiver that may be a string, a function or the program's own. */
    private String callObject(JCMethodInvocation tree, MethodSymbol method, JCExpression qualifier, Type site) {
        boolean isInherited = qualifier != null && TreeInfo.name(qualifier) == program.names._super;
        // An array looks like a list at run time, but has only Object's methods.
        String module = isInherited || site.hasTag(TypeTag.ARRAY) ? "jvm.defaults" : "jvm.objects";
        String helper = nameIn(module, method);
        boolean isFunction = types.isFunctionalInterface(site) && types.findDescriptorSymbol(site.tsym) == method
            && !program.is(site, "java.lang.Iterable");
        boolean isOwn = qualifier == null || program.isOwn(site.tsym) || site.toString().equals("java.lang.CharSequence");
        if (helper == null && !isFunction && !isOwn) return null;
        String receiver = isInherited ? "this" : out.calls.receiver(method, qualifier);
        List<String> arguments = codes(tree.args);
        if (helper == null) {
            if (method.isDefault()) out.warn(tree, "javalib has no " + method.owner + "." + method.name);
            return Syntax.call(Syntax.call("jvm.method", receiver, Syntax.string(method.name.toString())), arguments);
        }
        arguments.add(0, isInherited ? receiver : Syntax.call("jvm.nonNull", receiver));
        return Syntax.call(module + "." + helper, arguments);
    }

    private String print(JCMethodInvocation tree, MethodSymbol method, JCExpression stream) {
        String name = method.name.toString();
        List<String> arguments;
        if (name.equals("printf") || name.equals("format")) {
            name = "print";
            arguments = List.of(Syntax.call("java.lang.String.format", arguments(tree, method)));
        } else if (name.equals("print") || name.equals("println")) {
            arguments = tree.args.stream().map(this::printed).toList();
        } else {
            if (!name.equals("flush")) out.warn(tree, "javalib has no java.io.PrintStream." + name);
            arguments = codes(tree.args);
        }
        return Syntax.call(operand(stream) + "." + name, arguments);
    }

    private String printed(JCExpression tree) {
        if (program.isString(tree.type)) return code(tree);
        boolean isChars = tree.type.hasTag(TypeTag.ARRAY) && types.elemtype(tree.type).hasTag(TypeTag.CHAR);
        return isChars ? operand(tree) + ".join(\"\")" : out.conversions.text(tree);
    }

    private List<String> arguments(JCMethodInvocation tree, MethodSymbol method) {
        String name = method.name.toString();
        boolean takesText = name.matches("append|insert|valueOf") && !program.is(method.owner.type, "java.lang.Enum");
        boolean formats = name.matches("format|formatted|printf");
        List<Type> parameters = method.type.getParameterTypes();
        List<String> arguments = new ArrayList<>();
        for (int i = 0; i < tree.args.size(); i++) {
            JCExpression argument = tree.args.get(i);
            Type parameter = parameters.get(Math.min(i, parameters.size() - 1));
            boolean isVariable = method.isVarArgs() && i >= parameters.size() - 1;
            boolean printsItself = program.printsItself(argument.type);
            if (program.is(parameter, "java.util.Locale")) out.exactness.checkLocale(argument);
            else if (name.equals("getBytes")) out.exactness.checkCharset(argument);
            else if (isVariable && tree.varargsElement == null) arguments.add("..." + operand(argument) + (formats ? ".map(jvm.formattable)" : ""));
            else if (printsItself) arguments.add(code(argument));
            else if (takesText && parameter.tsym == symbols.objectType.tsym) arguments.add(out.conversions.text(argument));
            else if (isVariable && formats) arguments.add(Syntax.call("jvm.formattable", code(argument)));
            else arguments.add(code(argument));
        }
        return arguments;
    }

    String creation(JCNewClass tree) {
        if (!Program.isJdk(tree.type.tsym)) return null;
        String type = out.classes.valueOrNull(tree.type.tsym);
        if (type != null) {
            // AssertionError takes a value of any type as its message.
            boolean takesText = program.is(tree.type, "java.lang.AssertionError") && tree.args.size() == 1
                && !program.isThrowable(tree.args.head.type);
            List<String> arguments = takesText ? List.of(out.conversions.text(tree.args.head)) : codes(tree.args);
            return Syntax.call("new " + (type.endsWith(")") ? "(" + type + ")" : type), arguments);
        }
        out.exactness.checkCreation(tree);
        if (tree.type.tsym == symbols.objectType.tsym) return "new (class {})()";
        if (Exactness.isFromChars(tree)) return Syntax.call("jvm.strings.copyValueOf", codes(tree.args));
        boolean isMap = program.is(tree.type, "java.util.Map");
        if (!isMap && !program.is(tree.type, "java.util.Collection")) return null;
        // JSweet shares a copied map's entries, keeps a list's duplicates in a set, and knows only some collections.
        boolean copies = tree.args.nonEmpty() && program.is(tree.args.head.type, isMap ? "java.util.Map" : "java.util.Collection");
        if (program.is(tree.type, "java.util.Set")) return Syntax.call("jvm.sets.copyOf", copies ? code(tree.args.head) : "[]");
        if (!copies) return isMap ? "<any>{}" : "<any[]>[]";
        return Syntax.call(isMap ? "jvm.maps.copyOf" : "jvm.lists.copyOf", code(tree.args.head));
    }
}
