package javalib.translator.printing.types;

import javalib.translator.printing.context.OutputModule;

/** One module's means to name and compare types. */
public record Typing(
        ClassReferences classes, TypeNames names, Assignability assignability, Heritage heritage, MethodTypes methods) {
    public static Typing of(OutputModule module, Heritage heritage) {
        ClassReferences classes = new ClassReferences(module);
        TypeNames names = new TypeNames(module, classes);
        Assignability assignability = new Assignability(module.program, names);
        return new Typing(
                classes, names, assignability, heritage, new MethodTypes(module, names, assignability, heritage));
    }
}
