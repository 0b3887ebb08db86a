// Casts from the integer types. Narrowing keeps the low bits.
import { longToFloat as nearestFloat } from '../../internal/longToFloat';
import type { long, LongLike } from '../../internal/types';
import { byteArg, charArg, intArg, longArg, shortArg } from '../../lang/support/arguments/arguments';
import { lowByte, lowInt, lowShort } from './narrowing';

export function byteToShort(value: number): number {
  return byteArg(value, 'byteToShort');
}

export function byteToChar(value: number): string {
  return String.fromCharCode(byteArg(value, 'byteToChar'));
}

export function byteToInt(value: number): number {
  return byteArg(value, 'byteToInt');
}

export function byteToLong(value: number): long {
  return BigInt(byteArg(value, 'byteToLong'));
}

export function byteToFloat(value: number): number {
  return byteArg(value, 'byteToFloat');
}

export function byteToDouble(value: number): number {
  return byteArg(value, 'byteToDouble');
}

export function shortToByte(value: number): number {
  return lowByte(shortArg(value, 'shortToByte'));
}

export function shortToChar(value: number): string {
  return String.fromCharCode(shortArg(value, 'shortToChar'));
}

export function shortToInt(value: number): number {
  return shortArg(value, 'shortToInt');
}

export function shortToLong(value: number): long {
  return BigInt(shortArg(value, 'shortToLong'));
}

export function shortToFloat(value: number): number {
  return shortArg(value, 'shortToFloat');
}

export function shortToDouble(value: number): number {
  return shortArg(value, 'shortToDouble');
}

export function charToByte(value: string): number {
  return lowByte(charArg(value, 'charToByte').charCodeAt(0));
}

export function charToShort(value: string): number {
  return lowShort(charArg(value, 'charToShort').charCodeAt(0));
}

export function charToInt(value: string): number {
  return charArg(value, 'charToInt').charCodeAt(0);
}

export function charToLong(value: string): long {
  return BigInt(charArg(value, 'charToLong').charCodeAt(0));
}

export function charToFloat(value: string): number {
  return charArg(value, 'charToFloat').charCodeAt(0);
}

export function charToDouble(value: string): number {
  return charArg(value, 'charToDouble').charCodeAt(0);
}

export function intToByte(value: number): number {
  return lowByte(intArg(value, 'intToByte'));
}

export function intToShort(value: number): number {
  return lowShort(intArg(value, 'intToShort'));
}

export function intToChar(value: number): string {
  return String.fromCharCode(intArg(value, 'intToChar'));
}

export function intToLong(value: number): long {
  return BigInt(intArg(value, 'intToLong'));
}

export function intToFloat(value: number): number {
  return Math.fround(intArg(value, 'intToFloat'));
}

export function intToDouble(value: number): number {
  return intArg(value, 'intToDouble');
}

export function longToByte(value: LongLike): number {
  return lowByte(lowInt(longArg(value, 'longToByte')));
}

export function longToShort(value: LongLike): number {
  return lowShort(lowInt(longArg(value, 'longToShort')));
}

export function longToChar(value: LongLike): string {
  return String.fromCharCode(lowInt(longArg(value, 'longToChar')));
}

export function longToInt(value: LongLike): number {
  return lowInt(longArg(value, 'longToInt'));
}

export function longToFloat(value: LongLike): number {
  return nearestFloat(longArg(value, 'longToFloat'));
}

export function longToDouble(value: LongLike): number {
  return Number(longArg(value, 'longToDouble'));
}
