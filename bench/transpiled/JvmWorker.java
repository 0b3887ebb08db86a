import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Answers each line "name passes" with "nanoseconds result". */
public final class JvmWorker {
    private JvmWorker() {}

    public static void main(String[] args) throws IOException {
        // The process's own clock ticks only a hundred times a second.
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String[] words = line.split(" ");
            long start = threads.getCurrentThreadCpuTime();
            String result = Workloads.run(words[0], Integer.parseInt(words[1]));
            System.out.println(threads.getCurrentThreadCpuTime() - start + " " + result);
        }
    }
}
