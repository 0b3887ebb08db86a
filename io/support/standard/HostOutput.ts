import { UTF_8 } from '../../../internal/charsets/codecs';
import { BytesToText } from '../../../internal/charsets/decoding';
import { host, writeToProcess } from '../../../internal/hostProcess';
import type { ByteArrayLike } from '../../../internal/types';
import { checkSlice } from '../../../lang/support/arguments/arrayArguments';
import { IOException } from '../../IOException';
import { OutputStream } from '../../OutputStream';
import { signedBytes } from '../streams/bytes';
import { ONE, SLICE } from '../streams/overloads';

/** Standard output or error: the process's where there is one, and otherwise the console, a line at a time. */
export class HostOutput extends OutputStream {
  readonly #decoder = new BytesToText(UTF_8);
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
    const lines = this.#decoder.decode(part, 0, length, false).split('\n');
    lines[0] = this.#unfinishedLine + lines[0];
    this.#unfinishedLine = lines.pop()!;
    for (const line of lines) host.console[this.descriptor === 1 ? 'log' : 'error'](line);
  }
}
