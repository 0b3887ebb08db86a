import { formatText, readFormatCall } from '../../../util/support/format/format';
import { slots } from './slots';

export interface PrintfParts {
  formatText: typeof formatText;
  readFormatCall: typeof readFormatCall;
}

export function linkPrintf(): PrintfParts {
  return (slots.printf ??= { formatText, readFormatCall });
}

export const printfParts = (): PrintfParts => linkPrintf();
