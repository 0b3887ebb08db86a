// A program's start, and its output.
import { encodable } from './text.js';
const host = globalThis;
/** Writes to Node's stream if there is one, and otherwise to the console, a line at a time. */
class PrintStream {
    stream;
    level;
    unfinishedLine = '';
    constructor(stream, level) {
        this.stream = stream;
        this.level = level;
    }
    print(text) {
        const output = encodable(`${text}`);
        if (host.process?.[this.stream]) {
            host.process[this.stream].write(output);
        }
        else {
            const lines = (this.unfinishedLine + output).split('\n');
            this.unfinishedLine = lines.pop();
            lines.forEach((line) => host.console[this.level](line));
        }
        return this;
    }
    println(text = '') {
        this.print(`${text}\n`);
    }
    /** Nothing waits but the console's unfinished line, which cannot be shown without ending it. */
    flush() { }
}
export const out = new PrintStream('stdout', 'log');
export const err = new PrintStream('stderr', 'error');
let mainClass = null;
/**
 * Each module with a `main` calls this as it loads. A module loads after those it imports, so the last to call is the
 * one that was started, and only its `main` runs.
 */
export function launch(type) {
    mainClass = type;
    Promise.resolve().then(() => {
        if (mainClass === type)
            type.main(host.process?.argv?.slice(2) ?? []);
    });
}
