// Where a Numeric's value can come from.
import { badArgument, checkCount, isLongNumber, longArg, unbox } from '../../lang/support/arguments/arguments';
import { intArrayArg, typedArrayKind } from '../../lang/support/arguments/arrayArguments';
import { isInstanceOf } from '../../lang/support/classes/classInfo';
import type { BigDecimal } from '../../math/BigDecimal';
import { fromDoubleText } from '../../math/support/decimal/conversion';
import { toBig } from '../../math/support/decimal/representation';
import { checkScale, rescale, scaleArg } from './rounding';
import { parseNumeric, type Exact } from './text';

const METHOD = 'new Numeric';

/** Through public methods, so that a value from another copy of javalib serves as well. */
const partsOf = (decimal: BigDecimal): Exact => [decimal.unscaledValue().toBigInt(), decimal.scale()];

function exactValueOf(source: unknown, takesDouble: boolean): Exact {
  if (typeof source === 'string') return parseNumeric(source);
  if (isInstanceOf(source, 'java.math.BigDecimal')) return partsOf(source as BigDecimal);
  if (isInstanceOf(source, 'java.sql.Numeric'))
    return partsOf((source as { toBigDecimal(): BigDecimal }).toBigDecimal());
  const primitive = unbox(source);
  if (typeof primitive === 'bigint' || isLongNumber(primitive)) return [longArg(primitive, METHOD), 0];
  if (typeof primitive !== 'number' || !takesDouble) {
    throw badArgument(source, METHOD, 'a String, a long, a Numeric, a BigDecimal, or a double and a scale');
  }
  const { unscaled, places } = fromDoubleText(primitive);
  return [toBig(unscaled), places];
}

/** The scaled value and the scale that the constructor's arguments give. */
export function numericFrom(args: unknown[]): Exact {
  checkCount(args.length, 1, 2, METHOD);
  const [value, ownScale] = exactValueOf(args[0], args.length === 2);
  const scale = args.length === 2 ? scaleArg(args[1], METHOD) : checkScale(Math.max(ownScale, 0));
  return [rescale(value, ownScale, scale), scale];
}

/** An `int[]` as the bytes of its words, most significant first. */
export function wordsAsBytes(array: unknown, method: string): Uint8Array {
  const words = typedArrayKind(array) === 'Uint32Array' ? (array as Uint32Array) : intArrayArg(array, method);
  const bytes = new DataView(new ArrayBuffer(4 * words.length));
  words.forEach((word, index) => bytes.setUint32(4 * index, word));
  return new Uint8Array(bytes.buffer);
}
