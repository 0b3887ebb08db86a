// What System needs of its host. All of it is looked up at run time, so that bundlers see no import of Node's modules.

interface NodeStream {
  write(bytes: Uint8Array): unknown;
  _handle?: { setBlocking?(blocking: boolean): void };
}

type Transfer = (descriptor: number, bytes: Int8Array, offset: number, length: number) => number;

interface Host {
  process?: {
    env?: Record<string, string | undefined>;
    stdout?: NodeStream;
    stderr?: NodeStream;
    exit?(status: number): void;
    getBuiltinModule?(name: 'fs'): { readSync: Transfer; writeSync: Transfer };
  };
  crypto?: { getRandomValues(bytes: Uint8Array): Uint8Array };
  performance?: { now(): number };
  console: { log(text: string): void; error(text: string): void };
}

export const host = globalThis as unknown as Host;

let files: { readSync: Transfer; writeSync: Transfer } | undefined;

/** A pipe that is full or empty refuses at once if anything has made it non-blocking, as `console.log` does. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Writes to standard output (1) or error (2) before it returns. False if the host has no such streams. */
export function writeToProcess(descriptor: 1 | 2, bytes: Int8Array): boolean {
  if ((files ??= host.process?.getBuiltinModule?.('fs'))) {
    for (let at = 0; at < bytes.length;) {
      at += whenReady(() => files!.writeSync(descriptor, bytes, at, bytes.length - at));
    }
    return true;
  }
  // Before Node 20.16. Unless it blocks, a pipe keeps what does not fit for later, and loses it on exit.
  const stream = host.process?.[descriptor === 1 ? 'stdout' : 'stderr'];
  stream?._handle?.setBlocking?.(true);
  stream?.write(new Uint8Array(bytes));
  return !!stream;
}

/** Waits for standard input. Returns the number of bytes read: 0 at its end, and undefined if it cannot be read. */
export function readFromProcess(bytes: Int8Array): number | undefined {
  files ??= host.process?.getBuiltinModule?.('fs');
  return files && whenReady(() => files!.readSync(0, bytes, 0, bytes.length));
}
