// Generated from Java by javalib.
import { IllegalArgumentException } from 'javalib/core/lang/IllegalArgumentException';
import { Integer } from 'javalib/core/lang/Integer';
import { NumberFormatException } from 'javalib/core/lang/NumberFormatException';
import { Object as JavaObject } from 'javalib/core/lang/Object';
import { caught, defineClass } from 'javalib/runtime';

export class Checksums extends JavaObject {
  static readonly PRIME: bigint = 1099511628211n;

  static {
    defineClass(this, 'shop.Checksums');
  }

  static hash(bytes: Int8Array): bigint {
    let hash: bigint = -3750763034362895579n;
    for (let i: number = 0; i < bytes.length; i++) {
      hash = BigInt.asIntN(64, (hash ^ BigInt(bytes[i] & 255)) * Checksums.PRIME);
    }
    return hash;
  }

  static parse(digits: string): number {
    try {
      return (Integer.parseInt(digits) % 97) | 0;
    } catch ($thrown) {
      const e = caught($thrown);
      if (!(e instanceof NumberFormatException)) throw e;
      throw new IllegalArgumentException(`Not a number: ${digits}`, e);
    }
  }
}
