package javalib.translator.printing;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Types;
import javalib.translator.model.Facts;
import javalib.translator.model.Program;
import javalib.translator.printing.context.OutputModule;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.types.ClassReferences;
import javalib.translator.printing.types.TypeNames;
import javalib.translator.printing.types.Typing;

/** The printer of some kinds of tree. It knows the others only as {@link Subtrees}, or by being handed one. */
public abstract class Part {
    protected final OutputModule module;
    protected final Program program;
    protected final Facts facts;
    protected final Types types;
    protected final Symtab symbols;
    protected final Typing typing;
    protected final TypeNames typeNames;
    protected final ClassReferences classes;

    protected Part(OutputModule module, Typing typing) {
        this.module = module;
        this.typing = typing;
        program = module.program;
        facts = program.facts;
        types = program.types;
        symbols = program.symbols;
        typeNames = typing.names();
        classes = typing.classes();
    }

    protected Part(Part peer) {
        this(peer.module, peer.typing);
    }

    protected final Code nonNull(Code code) {
        return code.text().equals("this") ? code : module.runtime("nonNull", code);
    }
}
