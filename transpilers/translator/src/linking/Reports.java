package javalib.translator.linking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javalib.translator.model.Program;
import javalib.translator.printing.context.OutputModule;

/** Prints the warnings of the modules that are written. A missing member gets one, at its first use. */
final class Reports {
    private Reports() {}

    static void print(Program program, List<OutputModule> modules) {
        Map<String, List<OutputModule.Report>> missing = new LinkedHashMap<>();
        for (OutputModule module : modules) {
            module.reports.stream()
                    .sorted(Comparator.comparing(OutputModule.Report::position))
                    .forEach(report -> {
                        if (report.isMissing())
                            missing.computeIfAbsent(report.text(), key -> new ArrayList<>())
                                    .add(report);
                        else program.problems.warn(report.place(), report.text());
                    });
        }
        missing.forEach((member, uses) -> {
            String message = "javalib has no " + member + " (" + uses.size() + (uses.size() == 1 ? " use)" : " uses)");
            if (program.options.isStrict()) program.problems.error(uses.get(0).place(), message);
            else program.problems.warn(uses.get(0).place(), message);
        });
    }
}
