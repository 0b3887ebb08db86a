// Casts from `float` and `double`. For a type narrower than `int`, Java saturates to `int` and then keeps the low bits.
import { doubleToInt as saturateToInt, doubleToLong as saturateToLong } from '../../internal/saturatingCasts';
import type { long } from '../../internal/types';
import { doubleArg, floatArg } from '../../lang/support/arguments/arguments';
import { lowByte, lowShort } from './narrowing';

export function floatToByte(value: number): number {
  return lowByte(saturateToInt(floatArg(value, 'floatToByte')));
}

export function floatToShort(value: number): number {
  return lowShort(saturateToInt(floatArg(value, 'floatToShort')));
}

export function floatToChar(value: number): string {
  return String.fromCharCode(saturateToInt(floatArg(value, 'floatToChar')));
}

export function floatToInt(value: number): number {
  return saturateToInt(floatArg(value, 'floatToInt'));
}

export function floatToLong(value: number): long {
  return saturateToLong(floatArg(value, 'floatToLong'));
}

export function floatToDouble(value: number): number {
  return floatArg(value, 'floatToDouble');
}

export function doubleToByte(value: number): number {
  return lowByte(saturateToInt(doubleArg(value, 'doubleToByte')));
}

export function doubleToShort(value: number): number {
  return lowShort(saturateToInt(doubleArg(value, 'doubleToShort')));
}

export function doubleToChar(value: number): string {
  return String.fromCharCode(saturateToInt(doubleArg(value, 'doubleToChar')));
}

export function doubleToInt(value: number): number {
  return saturateToInt(doubleArg(value, 'doubleToInt'));
}

export function doubleToLong(value: number): long {
  return saturateToLong(doubleArg(value, 'doubleToLong'));
}

export function doubleToFloat(value: number): number {
  return Math.fround(doubleArg(value, 'doubleToFloat'));
}
