import java.io.File;
import java.util.Arrays;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Compiles TeaVmEntry, from this program's own class path, to the file that the argument names. */
public final class TeaVmBuild {
    private TeaVmBuild() {}

    public static void main(String[] args) throws TeaVMToolException {
        File output = new File(args[0]);
        String[] classPath = System.getProperty("java.class.path").split(File.pathSeparator);
        TeaVMTool tool = new TeaVMTool();
        tool.setClassPath(Arrays.stream(classPath).map(File::new).toList());
        tool.setMainClass("TeaVmEntry");
        tool.setTargetDirectory(output.getParentFile());
        tool.setTargetFileName(output.getName());
        tool.setJsModuleType(JSModuleType.UMD);
        tool.setOptimizationLevel(TeaVMOptimizationLevel.FULL);
        // Without this TeaVM leaves out Java's checks of indexes, nulls and casts.
        tool.setStrict(true);
        tool.setObfuscated(true);
        tool.generate();
        if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
            TeaVMProblemRenderer.describeProblems(
                    tool.getDependencyInfo().getCallGraph(), tool.getProblemProvider(), new ConsoleTeaVMToolLog(false));
            System.exit(1);
        }
    }
}
