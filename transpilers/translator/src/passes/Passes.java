package javalib.translator.passes;

import java.util.List;
import java.util.function.Function;
import javalib.translator.model.Facts;
import javalib.translator.model.Program;

/** The passes, in their order. Each reads the program and adds to its {@link Facts}. */
public final class Passes {
    private static final List<Function<Program, Pass>> ALL = List.of(
            CollectClasses::new,
            DesugarMethodReferences::new,
            GroupOverrides::new,
            NameClasses::new,
            NameMethods::new,
            NameFields::new,
            AddBridges::new,
            ResolveInstances::new,
            FindCaptures::new,
            HoistVariables::new,
            NameVariables::new,
            FindAssignments::new,
            FindJavaScriptCalls::new,
            FindChangingFields::new,
            FindValidElements::new,
            FindHotElements::new,
            FindNarrowedComparisons::new,
            FindLazyInitializers::new,
            FindExposedConstruction::new,
            FindImplementedInterfaces::new,
            FindHeapPollution::new,
            FindExactArrays::new,
            FindConfinedMaps::new,
            FindPackedFlags::new);

    private Passes() {}

    public static void run(Program program) {
        for (Function<Program, Pass> each : ALL) {
            if (!program.problems.hasErrors()) each.apply(program).runReportingFaults();
        }
    }
}
