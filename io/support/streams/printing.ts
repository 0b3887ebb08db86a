// What PrintStream and PrintWriter share.
import { StringIndexOutOfBoundsException } from '../../../lang/StringIndexOutOfBoundsException';
import { badCount, charSequenceArg, intArg, unbox } from '../../../lang/support/arguments/arguments';
import { charArrayInPlace, checkRange } from '../../../lang/support/arguments/textArguments';
import { printfParts } from '../../../lang/support/deferred/printf';
import { textOfValue } from '../../../lang/support/text/valueText';
import { IOException } from '../../IOException';

/** The text that `append(sequence)` or `append(sequence, start, end)` adds. */
export function appendedText(args: ArrayLike<unknown>, method: string): string {
  const sequence = (unbox(args[0]) ?? 'null') as string | { subSequence(start: number, end: number): unknown };
  if (args.length === 1) return charSequenceArg(sequence, method);
  if (args.length !== 3) throw badCount(args.length, method, '1 or 3');
  const [start, end] = [intArg(args[1], method), intArg(args[2], method)];
  if (typeof sequence !== 'string' && sequence.subSequence) return `${sequence.subSequence(start, end)}`;
  const text = charSequenceArg(sequence, method);
  checkRange(start, end, text.length, StringIndexOutOfBoundsException);
  return text.slice(start, end);
}

export const charsText = (chars: unknown, method: string): string =>
  textOfValue(charArrayInPlace(chars, method), method);

/** Formats the arguments of `printf`, and hands the text to `append`. */
export function printFormatted(args: unknown[], method: string, append: (text: string) => void): void {
  const { formatText, readFormatCall } = printfParts();
  append(formatText(...readFormatCall(args, method), append));
}

/** Whether an action ends without an IOException. */
export function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (error instanceof IOException) return false;
    throw error;
  }
}
