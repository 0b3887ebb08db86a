import { host, writeToProcess } from '../../../internal/hostProcess';
import type { ByteArrayLike } from '../../../internal/types';
import { checkSlice } from '../../../lang/support/arguments/arrayArguments';
import { IOException } from '../../IOException';
import { OutputStream } from '../../OutputStream';
import { signedBytes } from '../streams/bytes';
import { ONE, SLICE } from '../streams/overloads';

const NEWLINE = 10;

/** Every engine reads UTF-8 in this form, which keeps the charsets' decoders out of a program that only prints. */
function decoded(line: string): string {
  try {
    return decodeURIComponent(line);
  } catch {
    return decodeURIComponent(line.replace(/%[89a-f]./g, '\ufffd'));
  }
}

/** Standard output or error: the process's where there is one, and otherwise the console, a line at a time. */
export class HostOutput extends OutputStream {
  /** Its bytes, each as in a URI. */
  #unfinishedLine = '';

  constructor(private readonly descriptor: 1 | 2) {
    super();
  }

  override [ONE](byte: number): void {
    this[SLICE](Int8Array.of(byte), 0, 1);
  }

  override [SLICE](bytes: ByteArrayLike, offset: number, length: number): void {
    checkSlice(offset, length, bytes.length);
    const part = signedBytes(bytes, offset, length);
    try {
      if (writeToProcess(this.descriptor, part)) return;
    } catch (error) {
      // A stack that overflows during the call is no failure of the stream.
      throw (error as { code?: string }).code ? new IOException((error as Error).message) : error;
    }
    for (const byte of part) {
      if (byte === NEWLINE) this.#finishLine();
      else this.#unfinishedLine += `%${(byte & 0xff).toString(16).padStart(2, '0')}`;
    }
  }

  #finishLine(): void {
    host.console[this.descriptor === 1 ? 'log' : 'error'](decoded(this.#unfinishedLine));
    this.#unfinishedLine = '';
  }
}
