package javalib.translator.model;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the passes find out, for later passes and for printing. javac's own trees and symbols are never changed. */
public final class Facts {
    /** The overloads that answer to one name, each with the method that serves it. */
    public record Bridge(String name, Map<MethodSymbol, MethodSymbol> targets, boolean choosesAtRunTime) {}

    /** A method reference as a lambda. {@code receiver} holds the object that it is bound to, if any. */
    public record Reference(JCLambda lambda, VarSymbol receiver) {}

    public final Map<Symbol, String> names = new HashMap<>();
    public final Map<JCMemberReference, Reference> references = new HashMap<>();

    /** For each class, its methods and those it inherits, in groups that it cannot tell apart. */
    public final Map<ClassSymbol, List<MethodGroup>> methodGroups = new HashMap<>();
    /** Methods from outside the program that share their JavaScript name with other overloads. */
    public final Set<MethodSymbol> sharedNames = new HashSet<>();

    public final Map<ClassSymbol, List<Bridge>> bridges = new HashMap<>();

    /** The class whose {@code this} an unqualified name or creation needs. */
    public final Map<JCTree, ClassSymbol> instances = new HashMap<>();
    /** The variables, and the classes' instances, that a local class takes from around it. */
    public final Map<ClassSymbol, Set<Symbol>> captures = new HashMap<>();

    /** Variables that are declared ahead of their place in the source. */
    public final Set<VarSymbol> hoisted = new HashSet<>();
    /** The variables of patterns in the conditions of loops. */
    public final Set<VarSymbol> loopBindings = new LinkedHashSet<>();

    public final Set<VarSymbol> reassigned = new HashSet<>();
    /** Increments that cannot be seen to overflow. */
    public final Set<JCTree> boundedSteps = new HashSet<>();
    /** Comparisons and switches whose operand tsc may believe it already knows. */
    public final Set<JCTree> narrowed = new HashSet<>();

    /** Classes whose static initializers wait for the first use. */
    public final Set<ClassSymbol> lazilyInitialized = new HashSet<>();
    /** Classes whose construction lets other code see the unfinished object. */
    public final Set<ClassSymbol> exposedWhileBuilt = new HashSet<>();
    /** The interfaces that a class or a lambda of the program implements. */
    public final Set<ClassSymbol> implemented = new HashSet<>();

    /** Maps that only their own class's code can reach. */
    public final Set<VarSymbol> confinedMaps = new HashSet<>();
    /** Local arrays of booleans that are held as bytes. */
    public final Set<Symbol> packedFlags = new HashSet<>();
    /** Variables whose array can hold whatever javac lets be stored in it. */
    public final Set<Symbol> exactArrays = new HashSet<>();
    /** Fields that are assigned after their object or class has been set up. */
    public final Set<Symbol> changingFields = new HashSet<>();
    /** Array accesses whose index is sure to be within the array. */
    public final Set<JCTree> validElements = new HashSet<>();
    /** Array accesses that may fail, but are read in place, with a call only if that gives nothing. */
    public final Set<JCTree> hotElements = new HashSet<>();
    /** Whether an unchecked operation can put a value where its type argument forbids it. */
    public boolean mayPolluteHeap;

    public boolean callsJavaScript;
}
