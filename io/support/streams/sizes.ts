import { emptyBuffer, negativeInitialSize } from '../../../internal/messages/io';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { IndexOutOfBoundsException } from '../../../lang/IndexOutOfBoundsException';
import { intArg } from '../../../lang/support/arguments/arguments';

export function initialSizeArg(size: unknown, method: string): number {
  const wanted = intArg(size, method);
  if (wanted < 0) throw new IllegalArgumentException(negativeInitialSize(wanted));
  return wanted;
}

export function bufferSizeArg(size: unknown, method: string, message = emptyBuffer): number {
  const wanted = intArg(size, method);
  if (wanted <= 0) throw new IllegalArgumentException(message);
  return wanted;
}

/** Some of Java's classes give no message for a range that does not fit. */
export function checkSliceTersely(offset: number, length: number, size: number): void {
  if (offset < 0 || length < 0 || offset + length > size) throw new IndexOutOfBoundsException();
}
