package javalib.translator.passes;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;
import javalib.translator.model.Words;

/** Keeps variables from JavaScript's words and the module's classes, and hoisted ones from each other. */
final class NameVariables extends Pass {
    private List<VarSymbol> variables;

    NameVariables(Program program) {
        super(program);
    }

    @Override
    void run() {
        forEachClass(type -> {
            // Initializers run inside the constructor, so they share its scope.
            Map<Boolean, List<JCTree>> byIsMethod = program.classes.get(type).defs.stream()
                    .collect(Collectors.partitioningBy(
                            each -> each instanceof JCMethodDecl && !TreeInfo.isConstructor(each)));
            name(byIsMethod.get(false), type);
            byIsMethod.get(true).forEach(method -> name(List.of(method), type));
        });
    }

    @Override
    public void visitClassDef(JCClassDecl tree) {
        if (!program.isOwn(tree.sym)) super.visitClassDef(tree);
    }

    @Override
    public void visitVarDef(JCVariableDecl tree) {
        if (Trees.isLocal(tree.sym) && !facts.names.containsKey(tree.sym)) variables.add(tree.sym);
        super.visitVarDef(tree);
    }

    private void name(List<JCTree> members, ClassSymbol type) {
        variables = new ArrayList<>();
        members.forEach(this::scan);
        Set<String> taken = new HashSet<>();
        for (VarSymbol variable : variables) {
            if (facts.hoisted.contains(variable) || variable.name.isEmpty()) continue;
            facts.names.put(variable, plainName(variable, type));
            taken.add(plainName(variable, type));
        }
        Map<String, String> sharedParameters = new HashMap<>();
        for (VarSymbol variable : variables) {
            if (facts.names.containsKey(variable)) continue;
            String plain = plainName(variable, type);
            facts.names.put(
                    variable,
                    isParameterOfLastConstructor(variable, type)
                            ? sharedParameters.computeIfAbsent(plain + " " + variable.type, key -> unused(plain, taken))
                            : unused(plain, taken));
        }
    }

    /** Only one constructor that calls {@code super} runs for an object, so those can share their variables. */
    private boolean isParameterOfLastConstructor(VarSymbol variable, ClassSymbol type) {
        return program.constructorsOf(type).stream()
                .anyMatch(each -> TreeInfo.symbol(Trees.constructorCallOf(each).meth).owner != type
                        && each.params.stream().anyMatch(parameter -> parameter.sym == variable));
    }

    private static String unused(String plain, Set<String> taken) {
        String name = plain;
        for (int count = 2; !taken.add(name); count++) name = plain + "$" + count;
        return name;
    }

    private String plainName(VarSymbol variable, ClassSymbol type) {
        String name = variable.name.isEmpty() ? "_" : variable.name.toString();
        boolean hidesClass = Trees.declaresClass(program.unitOf.get(type), variable.name);
        // The translator's own variables start with a dollar sign, and none ends in an underscore.
        return name.startsWith("$") || hidesClass || Words.isTakenAsVariable(name) ? name + "_" : name;
    }
}
