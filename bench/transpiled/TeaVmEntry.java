import org.teavm.jso.JSExport;

/** What TeaVM's output exports. */
public final class TeaVmEntry {
    private TeaVmEntry() {}

    @JSExport
    public static String run(String name, int passes) {
        return Workloads.run(name, passes);
    }
}
