// A string as the argument of something else.
import type { CharSequence } from '../../internal/types';
import type { Class } from '../../lang/Class';
import { charSequenceArg, stringArg } from '../../lang/support/arguments/arguments';
import { callbackArg, type Functional } from '../../lang/support/classes/interfaces';
import { classOfScalar } from '../../lang/support/classes/types';
import type { Function } from '../../util/function/Function';
import { Optional } from '../../util/Optional';
import { formatText, readFormatCall } from '../../util/support/format/format';

/** `String.format(text, ...args)`. */
export function formatted(text: string, ...args: unknown[]): string {
  return formatText(...readFormatCall([stringArg(text, 'String.formatted'), ...args], 'String.formatted'));
}

export function transform<R>(text: string, change: Functional<Function<string, R>, 'apply'>): R {
  return callbackArg(change, 'apply', 'String.transform')(stringArg(text, 'String.transform'));
}

export function toString(text: CharSequence): string {
  return charSequenceArg(text, 'String.toString');
}

/** Equal strings are already the same string in JavaScript. */
export function intern(text: string): string {
  return stringArg(text, 'String.intern');
}

export function describeConstable(text: string): Optional<string> {
  return Optional.of(stringArg(text, 'String.describeConstable'));
}

export function getClass(text: string): Class {
  return classOfScalar(stringArg(text, 'String.getClass'));
}
