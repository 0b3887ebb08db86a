// The natural logarithm by fdlibm's method, which defines StrictMath.log. It needs only + - × /, so every engine gives
// the same bits. Those bits depend on the order of the operations and on where the cases part: regroup nothing.
import { powerOfTwo } from './binaryRounding';
import { exponentOf, highWord } from './ieeeBits';

// ln 2 in two parts. The first is short enough that its product with any exponent is exact.
const LN2_HEAD = 0.6931471803691238;
const LN2_TAIL = 1.9082149292705877e-10;

// Places in [1, 2), each as the first 20 bits of its fraction.
const ROOT_TWO = 0x6a09c;
const FAR_FROM_ONE_START = 0x6147a;
const FAR_FROM_ONE_END = 0x6b851;
const ALMOST_TWO = 0xffffe;

/** The R in ln((1 + s) / (1 - s)) = 2s + sR: a minimax fit to 2s²/3 + 2s⁴/5 + …, for |s| up to 0.1716. */
function seriesTail(s: number): number {
  const s2 = s * s;
  const s4 = s2 * s2;
  const odd = 0.6666666666666735 + s4 * (0.2857142874366239 + s4 * (0.1818357216161805 + s4 * 0.14798198605116586));
  const even = 0.3999999999940942 + s4 * (0.22222198432149784 + s4 * 0.15313837699209373);
  return s2 * odd + s4 * even;
}

/** How far ln(1 + f) + `extra` falls short of f. `place` is that of the significand from which f came. */
function shortfall(f: number, place: number, extra: number): number {
  if (place === 0 || place >= ALMOST_TWO) return f * f * (0.5 - (1 / 3) * f) - extra;
  const s = f / (2 + f);
  if (place < FAR_FROM_ONE_START || place > FAR_FROM_ONE_END) return s * (f - seriesTail(s)) - extra;
  const halfSquare = 0.5 * f * f;
  return halfSquare - (s * (halfSquare + seriesTail(s)) + extra);
}

export function portableLog(value: number): number {
  if (!(value > 0 && value < Infinity)) return Math.log(value);
  const boost = exponentOf(value) < -1022 ? 54 : 0;
  const normal = value * powerOfTwo(boost);
  const place = highWord(normal) & 0xfffff;
  // value = 2^k × (1 + f), with 1 + f from √½ to √2.
  const exponent = exponentOf(normal) + (place >= ROOT_TWO ? 1 : 0);
  const f = normal * powerOfTwo(-exponent) - 1;
  const k = exponent - boost;
  return k * LN2_HEAD - (shortfall(f, place, k * LN2_TAIL) - f);
}
