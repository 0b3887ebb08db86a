import { bitCount } from '../internal/intBits';
import { negativeBitCount } from '../internal/messages/utilities';
import type { ByteArray, ByteArrayLike } from '../internal/types';
import { NegativeArraySizeException } from '../lang/NegativeArraySizeException';
import { badArgument, booleanArg, intArg, unbox } from '../lang/support/arguments/arguments';
import { checkTextLength } from '../lang/support/arithmetic/limits';
import { newArray } from '../lang/support/classes/arrays';
import { declareClass, SERIALIZABLE } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { streamParts } from '../lang/support/deferred/streams';
import type { ByteBuffer } from '../nio/ByteBuffer';
import { Spliterator } from './Spliterator';
import type { IntStream } from './stream/IntStream';
import { bitIndexArg, bitRangeArgs, editRange, littleEndianBytes, nextBit, previousBit } from './support/bitset/words';
import { blankOfSameClass } from './support/subclassCopy';

/** Java counts in 64-bit words, and `size` shows it. This is the number of 32-bit ones in those that hold `bits`. */
const wordsFor = (bits: number): number => 2 * Math.ceil(bits / 64);

function bitSetArg(value: unknown, method: string): BitSet {
  if (!(value instanceof BitSet)) throw badArgument(value, method, 'a BitSet');
  return value;
}

/** A set of non-negative `int`s, at one bit each. `for…of` gives them in order. */
export class BitSet extends JavaObject {
  static {
    declareClass(this, 'java.util.BitSet', 'java.lang.Cloneable', SERIALIZABLE);
  }

  private $words: Int32Array;
  /** The number of words up to the last that is not zero. */
  private $used = 0;
  /** The size is the one that was asked for, so `clone` keeps it. */
  #isSized: boolean;

  constructor(bits = 64) {
    super();
    const count = intArg(bits, 'new BitSet');
    if (count < 0) throw new NegativeArraySizeException(negativeBitCount(count));
    this.$words = newArray('int', wordsFor(count));
    this.#isSized = arguments.length > 0;
  }

  /** Bit 0 is the lowest of the first element. An array of bigints is a `long[]`, and one of numbers a `byte[]`. */
  static override valueOf(source: BigInt64Array | readonly bigint[] | ByteArrayLike | ByteBuffer): BitSet {
    const bytes = littleEndianBytes(source, 'BitSet.valueOf');
    let { length } = bytes;
    while (length && !bytes[length - 1]) length--;
    const result = new BitSet();
    const words = (result.$words = new Int32Array(wordsFor(8 * length)));
    for (let index = 0; index < length; index++) words[index >> 2] |= bytes[index] << (8 * index);
    result.#settle(words.length);
    return result;
  }

  toByteArray(): ByteArray {
    const bytes = new Int8Array(Math.ceil(this.#length() / 8));
    for (let index = 0; index < bytes.length; index++) bytes[index] = this.$words[index >> 2] >> (8 * index);
    return bytes;
  }

  toLongArray(): BigInt64Array {
    const longs = new BigInt64Array(Math.ceil(this.$used / 2));
    return longs.map((_, index) => (BigInt(this.$words[2 * index + 1]) << 32n) | BigInt(this.$words[2 * index] >>> 0));
  }

  get(index: number): boolean;
  get(from: number, to: number): BitSet;
  get(from: number, to?: number): boolean | BitSet {
    if (arguments.length > 1) return this.#part(...bitRangeArgs(from, to, 'BitSet.get'));
    const index = bitIndexArg(from, 'bitIndex', 'BitSet.get');
    return index >> 5 < this.$used && (this.$words[index >> 5] & (1 << index)) !== 0;
  }

  set(index: number, value?: boolean): void;
  set(from: number, to: number, value?: boolean): void;
  set(from: number, second?: number | boolean, third?: boolean): void {
    const method = 'BitSet.set';
    if (arguments.length === 1) {
      const index = bitIndexArg(from, 'bitIndex', method);
      if (index >> 5 >= this.$used) this.#extend((index >> 5) + 1);
      this.$words[index >> 5] |= 1 << index;
    } else if (arguments.length > 2) {
      if (booleanArg(third, method)) this.set(from, second as number);
      else this.clear(from, second as number);
    } else if (typeof unbox(second) !== 'boolean') {
      this.#edit(...bitRangeArgs(from, second, method), (word, mask) => word | mask);
    } else if (unbox(second)) this.set(from);
    else this.clear(from);
  }

  clear(index?: number): void;
  clear(from: number, to: number): void;
  clear(from?: number, to?: number): void {
    const method = 'BitSet.clear';
    if (arguments.length === 1) {
      const index = bitIndexArg(from, 'bitIndex', method);
      if (index >> 5 < this.$used) this.$words[index >> 5] &= ~(1 << index);
      return this.#settle(this.$used);
    }
    const [start, end] = arguments.length ? bitRangeArgs(from, to, method) : [0, Infinity];
    this.#edit(start, Math.min(end, this.#length()), (word, mask) => word & ~mask);
  }

  flip(index: number): void;
  flip(from: number, to: number): void;
  flip(from: number, to?: number): void {
    const method = 'BitSet.flip';
    if (arguments.length > 1) return this.#edit(...bitRangeArgs(from, to, method), (word, mask) => word ^ mask);
    const index = bitIndexArg(from, 'bitIndex', method);
    this.#extend((index >> 5) + 1);
    this.$words[index >> 5] ^= 1 << index;
    this.#settle(this.$used);
  }

  nextSetBit(from: number): number {
    return nextBit(this.$words, this.$used, bitIndexArg(from, 'fromIndex', 'BitSet.nextSetBit'), 0);
  }

  nextClearBit(from: number): number {
    return nextBit(this.$words, this.$used, bitIndexArg(from, 'fromIndex', 'BitSet.nextClearBit'), -1);
  }

  previousSetBit(from: number): number {
    return previousBit(this.$words, this.$used, bitIndexArg(from, 'fromIndex', 'BitSet.previousSetBit', -1), 0);
  }

  previousClearBit(from: number): number {
    return previousBit(this.$words, this.$used, bitIndexArg(from, 'fromIndex', 'BitSet.previousClearBit', -1), -1);
  }

  /** One more than the highest set bit. */
  length(): number {
    return this.#length() | 0;
  }

  /** The number of bits that there is room for. */
  size(): number {
    return this.$words.length << 5;
  }

  isEmpty(): boolean {
    return !this.$used;
  }

  cardinality(): number {
    let count = 0;
    for (let index = 0; index < this.$used; index++) count += bitCount(this.$words[index]);
    return count | 0;
  }

  intersects(other: BitSet): boolean {
    const shared = Math.min(this.$used, bitSetArg(other, 'BitSet.intersects').$used);
    for (let index = 0; index < shared; index++) if (this.$words[index] & other.$words[index]) return true;
    return false;
  }

  and(other: BitSet): void {
    const shared = Math.min(this.$used, bitSetArg(other, 'BitSet.and').$used);
    for (let index = 0; index < shared; index++) this.$words[index] &= other.$words[index];
    this.$words.fill(0, shared, this.$used);
    this.#settle(shared);
  }

  andNot(other: BitSet): void {
    const shared = Math.min(this.$used, bitSetArg(other, 'BitSet.andNot').$used);
    for (let index = 0; index < shared; index++) this.$words[index] &= ~other.$words[index];
    this.#settle(this.$used);
  }

  or(other: BitSet): void {
    this.#extend(bitSetArg(other, 'BitSet.or').$used);
    for (let index = 0; index < other.$used; index++) this.$words[index] |= other.$words[index];
  }

  xor(other: BitSet): void {
    this.#extend(bitSetArg(other, 'BitSet.xor').$used);
    for (let index = 0; index < other.$used; index++) this.$words[index] ^= other.$words[index];
    this.#settle(this.$used);
  }

  /** The indexes of the set bits. It sees the changes that are made before it runs. */
  stream(): IntStream {
    const characteristics = Spliterator.SIZED | Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.SORTED;
    const { Spliterators, StreamSupport } = streamParts();
    return StreamSupport.intStream(
      () => Spliterators.spliterator(Int32Array.from(this), characteristics),
      characteristics,
      false,
    );
  }

  clone(): BitSet {
    if (!this.#isSized) this.$words = this.$words.slice(0, wordsFor(32 * this.$used));
    const copy = blankOfSameClass(this, BitSet);
    copy.$words = this.$words.slice();
    copy.#isSized = this.#isSized;
    return copy;
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof BitSet) || other.$used !== this.$used) return false;
    return this.$words.subarray(0, this.$used).every((word, index) => word === other.$words[index]);
  }

  override hashCode(): number {
    const mixed = this.toLongArray().reduce((hash, word, index) => hash ^ (word * BigInt(index + 1)), 1234n);
    return Number(BigInt.asIntN(32, (mixed >> 32n) ^ mixed));
  }

  override toString(): string {
    // Each index takes three units or more.
    checkTextLength(3 * (this.cardinality() >>> 0));
    return `{${[...this].join(', ')}}`;
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (let bit = this.nextSetBit(0); bit >= 0; bit = bit === 2 ** 31 - 1 ? -1 : this.nextSetBit(bit + 1)) yield bit;
  }

  #length(): number {
    return this.$used && 32 * this.$used - Math.clz32(this.$words[this.$used - 1]);
  }

  #extend(used: number): void {
    const words = this.$words;
    if (used > words.length) {
      (this.$words = newArray<Int32Array>('int', Math.max(2 * words.length, wordsFor(32 * used)))).set(words);
      this.#isSized = false;
    }
    this.$used = Math.max(this.$used, used);
  }

  #settle(most: number): void {
    for (this.$used = most; this.$used && !this.$words[this.$used - 1];) this.$used--;
  }

  #edit(from: number, to: number, edit: (word: number, mask: number) => number): void {
    if (from >= to) return;
    this.#extend(((to - 1) >> 5) + 1);
    editRange(this.$words, from, to, edit);
    this.#settle(this.$used);
  }

  #part(from: number, to: number): BitSet {
    const count = Math.max(0, Math.min(to, this.#length()) - from);
    const part = new BitSet(count);
    const [first, used] = [from >> 5, Math.ceil(count / 32)];
    for (let index = 0; index < used; index++) {
      // Two shifts, since one of 32 would be taken as none.
      part.$words[index] =
        (this.$words[first + index] >>> from) | (((this.$words[first + index + 1] ?? 0) << 1) << ~from);
    }
    if (used) part.$words[used - 1] &= -1 >>> -count;
    part.#settle(used);
    return part;
  }
}
