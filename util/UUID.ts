import { host } from '../internal/hostProcess';
import { hash as longHash, unsigned, wrap } from '../internal/longBits';
import { md5 } from '../internal/md5';
import { invalidUuid, noSecureRandom, notTimeBased, uuidTooLong } from '../internal/messages/utilities';
import type { ByteArrayLike, long, LongLike } from '../internal/types';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { longArg, stringArg } from '../lang/support/arguments/arguments';
import { byteArrayArg } from '../lang/support/arguments/arrayArguments';
import { LONG, parseAny } from '../lang/support/boxes/integerText';
import { COMPARABLE, declareClass, SERIALIZABLE } from '../lang/support/classes/classInfo';
import { compareValues, notComparable } from '../lang/support/classes/comparison';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { UnsupportedOperationException } from '../lang/UnsupportedOperationException';

const NAME = 'java.util.UUID';
const GROUP_BITS = [32, 16, 16, 16, 48];

function stamped(bytes: DataView, version: number): UUID {
  bytes.setUint8(6, (bytes.getUint8(6) & 0x0f) | (version << 4));
  bytes.setUint8(8, (bytes.getUint8(8) & 0x3f) | 0x80);
  return new UUID(bytes.getBigInt64(0), bytes.getBigInt64(8));
}

/** A 128-bit identifier. */
export class UUID extends JavaObject {
  static {
    declareClass(this, NAME, SERIALIZABLE, COMPARABLE);
  }

  private readonly high: bigint;
  private readonly low: bigint;

  constructor(mostSignificant: LongLike, leastSignificant: LongLike) {
    super();
    this.high = longArg(mostSignificant, 'new UUID');
    this.low = longArg(leastSignificant, 'new UUID');
  }

  /** Version 4, from the host's `crypto.getRandomValues`. */
  static randomUUID(): UUID {
    if (!host.crypto) throw new UnsupportedOperationException(noSecureRandom);
    return stamped(new DataView(host.crypto.getRandomValues(new Uint8Array(16)).buffer), 4);
  }

  /** Version 3, from the MD5 of the bytes. */
  static nameUUIDFromBytes(name: ByteArrayLike): UUID {
    return stamped(md5(byteArrayArg(name, 'UUID.nameUUIDFromBytes')), 3);
  }

  /** As in Java, a group may be shorter than usual, and loses the digits that it has too many. */
  static fromString(text: string): UUID {
    const method = 'UUID.fromString';
    if (stringArg(text, method).length > 36) throw new IllegalArgumentException(uuidTooLong);
    const groups = text.split('-');
    if (groups.length !== GROUP_BITS.length) throw new IllegalArgumentException(invalidUuid(text));
    const bits = groups.reduce((sum, group, index) => {
      const value = parseAny(LONG, true, [group, 0, group.length, 16], method);
      return (sum << BigInt(GROUP_BITS[index])) | BigInt.asUintN(GROUP_BITS[index], value);
    }, 0n);
    return new UUID(wrap(bits >> 64n), wrap(bits));
  }

  getMostSignificantBits(): long {
    return this.high;
  }

  getLeastSignificantBits(): long {
    return this.low;
  }

  version(): number {
    return Number((this.high >> 12n) & 0xfn);
  }

  /** The first one, two or three bits of the low half, up to a zero. */
  variant(): number {
    const top = Number(unsigned(this.low) >> 61n);
    return top < 4 ? 0 : top < 6 ? 2 : top;
  }

  timestamp(): long {
    this.checkTimeBased();
    return ((this.high & 0xfffn) << 48n) | ((this.high & 0xffff0000n) << 16n) | (unsigned(this.high) >> 32n);
  }

  clockSequence(): number {
    this.checkTimeBased();
    return Number((this.low >> 48n) & 0x3fffn);
  }

  node(): long {
    this.checkTimeBased();
    return BigInt.asUintN(48, this.low);
  }

  /** As in Java, the halves compare as signed numbers. */
  compareTo(other: UUID): number {
    if (!(other instanceof UUID)) throw notComparable(other, NAME);
    return compareValues(this.high, other.high) || compareValues(this.low, other.low);
  }

  override equals(other: unknown): boolean {
    return other instanceof UUID && this.high === other.high && this.low === other.low;
  }

  override hashCode(): number {
    return longHash(this.high ^ this.low);
  }

  override toString(): string {
    const digits = ((unsigned(this.high) << 64n) | unsigned(this.low)).toString(16).padStart(32, '0');
    return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }

  toJSON(): string {
    return this.toString();
  }

  private checkTimeBased(): void {
    if (this.version() !== 1) throw new UnsupportedOperationException(notTimeBased);
  }
}
