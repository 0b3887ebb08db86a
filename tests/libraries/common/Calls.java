/** How each driver prints a call's result or exception. */
abstract class Calls {
    interface Job {
        Object go() throws Exception;
    }

    static void t(String label, Job job) {
        String text;
        try {
            text = String.valueOf(job.go());
        } catch (Throwable e) {
            text = "threw " + e.getClass().getName() + ": " + e.getMessage();
        }
        System.out.println(label + " = " + text);
    }
}
