import type { CharSequence as Text } from '../internal/types';
import type { IntStream } from '../util/stream/IntStream';
import { IndexOutOfBoundsException } from './IndexOutOfBoundsException';
import { sequenceUnitsArg, type CharArray } from './support/arguments/textArguments';
import { declareInterface, JavaInterface } from './support/classes/interfaces';
import { streamParts } from './support/deferred/streams';
import { compareUnits, copyUnits } from './support/text/sequences';

/** Text that can be read a unit at a time. `'text' instanceof CharSequence` is true, as in Java. */
export abstract class CharSequence extends JavaInterface {
  static {
    declareInterface(this, 'java.lang.CharSequence');
  }

  /** The difference between the first units that differ, or else between the lengths. */
  static compare(first: Text, second: Text): number {
    const method = 'CharSequence.compare';
    return compareUnits(sequenceUnitsArg(first, method), sequenceUnitsArg(second, method));
  }

  abstract length(): number;

  abstract charAt(index: number): string;

  abstract subSequence(start: number, end: number): Text;

  isEmpty(): boolean {
    return this.length() === 0;
  }

  chars(): IntStream {
    return streamParts().unitStream(() => sequenceUnitsArg(this, 'CharSequence.chars'));
  }

  /** A surrogate that is not in a pair stands for itself. */
  codePoints(): IntStream {
    return streamParts().codePointStream(() => sequenceUnitsArg(this, 'CharSequence.codePoints'));
  }

  getChars(start: number, end: number, target: CharArray, targetStart: number): void {
    const method = 'CharSequence.getChars';
    copyUnits(sequenceUnitsArg(this, method), start, end, target, targetStart, IndexOutOfBoundsException, method);
  }
}
