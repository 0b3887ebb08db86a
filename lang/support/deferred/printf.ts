// What System and PrintStream need beyond `print`: formats, input, and charsets other than UTF-8.
import { HostInput } from '../../../io/support/standard/HostInput';
import { codecArg } from '../../../nio/support/charsets/codecArguments';
import { formatText, readFormatCall } from '../../../util/support/format/format';
import { slots } from './slots';

export interface PrintfParts {
  HostInput: typeof HostInput;
  codecArg: typeof codecArg;
  formatText: typeof formatText;
  readFormatCall: typeof readFormatCall;
}

export function linkPrintf(): PrintfParts {
  return (slots.printf ??= { HostInput, codecArg, formatText, readFormatCall });
}

export const printfParts = (): PrintfParts => linkPrintf();
