// A program's start, and its output.
import { encodable } from './text.js';
import type { Value } from './types.js';

const host: Value = globalThis;

/** Writes to Node's stream if there is one, and otherwise to the console, a line at a time. */
class PrintStream {
  private unfinishedLine = '';

  constructor(
    private readonly stream: 'stdout' | 'stderr',
    private readonly level: 'log' | 'error',
  ) {}

  print(text: string | null): this {
    const output = encodable(`${text}`);
    if (host.process?.[this.stream]) {
      host.process[this.stream].write(output);
    } else {
      const lines = (this.unfinishedLine + output).split('\n');
      this.unfinishedLine = lines.pop()!;
      lines.forEach((line) => host.console[this.level](line));
    }
    return this;
  }

  println(text: string | null = ''): void {
    this.print(`${text}\n`);
  }

  /** Nothing waits but the console's unfinished line, which cannot be shown without ending it. */
  flush(): void {}
}

export const out: Value = new PrintStream('stdout', 'log');
export const err: Value = new PrintStream('stderr', 'error');

let mainClass: { main(args: string[]): void } | null = null;

/**
 * Each module with a `main` calls this as it loads. A module loads after those it imports, so the last to call is the
 * one that was started, and only its `main` runs.
 */
export function launch(type: { main(args: string[]): void }): void {
  mainClass = type;
  Promise.resolve().then(() => {
    if (mainClass === type) type.main(host.process?.argv?.slice(2) ?? []);
  });
}
