import {
  emptyReplacement,
  longReplacement,
  nullAction,
  nullReplacement,
  wrongCoderState,
} from '../../../internal/messages/nio';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { IllegalStateException } from '../../../lang/IllegalStateException';
import { badArgument } from '../../../lang/support/arguments/arguments';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import type { Buffer } from '../../Buffer';
import type { Charset } from '../../charset/Charset';
import { CoderResult } from '../../charset/CoderResult';
import { CodingErrorAction } from '../../charset/CodingErrorAction';

type State = 'RESET' | 'CODING' | 'CODING_END' | 'FLUSHED';

function actionArg(action: unknown, method: string): CodingErrorAction {
  if (action == null) throw new IllegalArgumentException(nullAction);
  if (!(action instanceof CodingErrorAction)) throw badArgument(action, method, 'a CodingErrorAction');
  return action;
}

export function checkReplacement(replacement: { length: number } | null, most: number): void {
  if (replacement == null) throw new IllegalArgumentException(nullReplacement);
  if (!replacement.length) throw new IllegalArgumentException(emptyReplacement);
  if (replacement.length > most) throw new IllegalArgumentException(longReplacement);
}

/** What CharsetEncoder and CharsetDecoder share: the order of calls, and what becomes of faulty input. */
export abstract class Coder<In extends Buffer, Out extends Buffer> extends JavaObject {
  /** @internal */
  state: State = 'RESET';
  private onMalformed = CodingErrorAction.REPORT;
  private onUnmappable = CodingErrorAction.REPORT;

  /** @internal */
  constructor(private readonly owner: Charset) {
    super();
  }

  /** @internal Converts until the input or the room runs out, or up to a fault. */
  abstract convertValid(input: In, output: Out): CoderResult;
  /** @internal False if there is no room for it. */
  abstract putReplacement(output: Out): boolean;

  charset(): Charset {
    return this.owner;
  }

  malformedInputAction(): CodingErrorAction {
    return this.onMalformed;
  }

  onMalformedInput(action: CodingErrorAction): this {
    this.onMalformed = actionArg(action, 'onMalformedInput');
    return this;
  }

  unmappableCharacterAction(): CodingErrorAction {
    return this.onUnmappable;
  }

  onUnmappableCharacter(action: CodingErrorAction): this {
    this.onUnmappable = actionArg(action, 'onUnmappableCharacter');
    return this;
  }

  /** No standard charset holds output back. */
  flush(output: Out): CoderResult;
  flush(): CoderResult {
    this.enter('FLUSHED', 'CODING_END', 'FLUSHED');
    return CoderResult.UNDERFLOW;
  }

  reset(): this {
    this.state = 'RESET';
    return this;
  }

  /** @internal */
  enter(next: State, ...allowed: State[]): void {
    if (!allowed.includes(this.state)) throw new IllegalStateException(wrongCoderState(this.state, next));
    this.state = next;
  }

  /** @internal */
  convert(input: In, output: Out, isLast: boolean): CoderResult {
    if (isLast) this.enter('CODING_END', 'RESET', 'CODING', 'CODING_END');
    else this.enter('CODING', 'RESET', 'CODING');
    for (;;) {
      let result = this.convertValid(input, output);
      if (result.isUnderflow() && isLast && input.hasRemaining()) {
        result = CoderResult.malformedForLength(input.remaining());
      }
      const action = result.isMalformed() ? this.onMalformed : this.onUnmappable;
      if (!result.isError() || action === CodingErrorAction.REPORT) return result;
      if (action === CodingErrorAction.REPLACE && !this.putReplacement(output)) return CoderResult.OVERFLOW;
      input.at += result.length();
    }
  }

  /** @internal Converts all the input. The result's capacity shows through `array()`, so it grows as Java's does. */
  convertAll(input: In, ratio: number, allocate: (capacity: number, start?: Out) => Out): Out {
    let output = allocate(Math.trunc(Math.fround(Math.fround(input.remaining()) * ratio)));
    if (!input.hasRemaining()) return output;
    this.reset();
    for (let result; !(result = this.convert(input, output, true)).isUnderflow();) {
      if (result.isError()) result.throwException();
      output = allocate(2 * output.capacity() + 1, output.flip());
    }
    this.flush(output);
    return output.flip();
  }
}
