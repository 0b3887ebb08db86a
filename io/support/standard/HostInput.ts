import { readFromProcess } from '../../../internal/hostProcess';
import { noStandardInput } from '../../../internal/messages/io';
import { checkSlice } from '../../../lang/support/arguments/arrayArguments';
import { InputStream } from '../../InputStream';
import { IOException } from '../../IOException';
import { copyBytes, type ByteTarget } from '../streams/bytes';
import { ONE, SLICE } from '../streams/overloads';

/** The process's standard input. Reading blocks, as in Java. */
export class HostInput extends InputStream {
  readonly #bytes = new Int8Array(8192);
  #position = 0;
  #count = 0;

  override available(): number {
    return this.#count - this.#position;
  }

  override [ONE](): number {
    return this.#fill() ? this.#bytes[this.#position++] & 0xff : -1;
  }

  override [SLICE](bytes: ByteTarget, offset: number, length: number): number {
    checkSlice(offset, length, bytes.length);
    if (!length) return 0;
    const count = Math.min(length, this.#fill());
    copyBytes(this.#bytes, this.#position, bytes, offset, count);
    this.#position += count;
    return count || -1;
  }

  #fill(): number {
    if (this.available()) return this.available();
    let count;
    try {
      count = readFromProcess(this.#bytes);
    } catch (error) {
      throw new IOException((error as Error).message);
    }
    if (count === undefined) throw new IOException(noStandardInput);
    this.#position = 0;
    return (this.#count = count);
  }
}
