// Short and Byte read an int, and then check its range.
import { decodedOutOfRange, parsedOutOfRange } from '../../../internal/messages/integers';
import { NumberFormatException } from '../../NumberFormatException';
import { decode, INT, parseWhole } from './integerText';

export const fitsBits = (value: number, bits: number): boolean => (value << -bits) >> -bits === value;

export function parseNarrow(bits: number, args: readonly unknown[], method: string): number {
  const value = parseWhole(INT, true, args, method);
  if (!fitsBits(value, bits)) throw new NumberFormatException(parsedOutOfRange(args[0], args[1] ?? 10));
  return value;
}

export function decodeNarrow(bits: number, text: unknown, method: string): number {
  const value = decode(INT, text, method);
  if (!fitsBits(value, bits)) throw new NumberFormatException(decodedOutOfRange(value, text));
  return value;
}
