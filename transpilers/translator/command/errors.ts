/** A problem that the user can mend. The command prints its message and no stack. */
export class UserError extends Error {}

/** The command line itself is wrong. */
export class UsageError extends Error {}

/** Runs a command, and returns its exit status: 2 for wrong usage, and 1 for any other failure. */
export function statusOf(command: string, usage: string, run: () => number): number {
  try {
    return run();
  } catch (error) {
    if (error instanceof UsageError) {
      console.error(`${command}: ${error.message}.\n${usage}`);
      return 2;
    }
    // An error with a `syscall` is the file system's, such as a folder that cannot be written.
    if (!(error instanceof UserError) && !(error as NodeJS.ErrnoException).syscall) throw error;
    console.error(`${command}: ${(error as Error).message}`);
    return 1;
  }
}
