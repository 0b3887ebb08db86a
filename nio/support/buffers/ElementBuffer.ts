import { belowZero, ownSource } from '../../../internal/messages/nio';
import { checkSliceTersely } from '../../../io/support/streams/sizes';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { badArgument, checkCount, intArg } from '../../../lang/support/arguments/arguments';
import { checkSlice, isArray } from '../../../lang/support/arguments/arrayArguments';
import { classNameOf, simpleNameOf } from '../../../lang/support/classes/classInfo';
import { notComparable } from '../../../lang/support/classes/comparison';
import { UnsupportedOperationException } from '../../../lang/UnsupportedOperationException';
import { Buffer } from '../../Buffer';
import { BufferOverflowException } from '../../BufferOverflowException';
import { BufferUnderflowException } from '../../BufferUnderflowException';
import { ReadOnlyBufferException } from '../../ReadOnlyBufferException';

/** Where a buffer's elements are. Its slices and duplicates share this. */
export interface Storage<A> {
  readonly elements: A;
  /** `direct` has no array to show. `text` has none either, and is a CharSequence's. */
  readonly kind: 'heap' | 'direct' | 'text';
}

export function capacityArg(capacity: unknown, method: string): number {
  const wanted = intArg(capacity, method);
  if (wanted < 0) throw new IllegalArgumentException(belowZero('capacity', wanted));
  return wanted;
}

/**
 * What ByteBuffer and CharBuffer share. `E` is an element, `A` an array of them that can be written to, `R` one that is
 * only read, and `B` the subclass.
 */
export abstract class ElementBuffer<E, A extends R, R extends ArrayLike<unknown>, B extends Buffer> extends Buffer {
  protected constructor(
    /** @internal */ readonly storage: Storage<A>,
    /** @internal The index in the storage of element 0. */ readonly base: number,
    capacity: number,
    private readonly readOnly: boolean,
  ) {
    super(capacity);
  }

  /** @internal Another buffer on the same storage. */
  abstract view(base: number, capacity: number, readOnly: boolean): B;
  /** @internal The element at an index, as the number that it compares and hashes as. */
  abstract numberAt(index: number): number;
  /** @internal */
  abstract load(index: number): E;
  /** @internal */
  abstract store(index: number, value: unknown): void;
  /** @internal */
  abstract copy(source: R, from: number, target: A, to: number, length: number): void;
  /** @internal */
  abstract arrayArg(value: unknown, method: string): A;

  isReadOnly(): boolean {
    return this.readOnly;
  }

  isDirect(): boolean {
    return this.storage.kind === 'direct';
  }

  hasArray(): boolean {
    return this.storage.kind === 'heap' && !this.readOnly;
  }

  arrayOffset(): number {
    if (this.storage.kind !== 'heap') throw new UnsupportedOperationException();
    this.checkWritable();
    return this.base;
  }

  slice(): B;
  slice(index: number, length: number): B;
  slice(index?: number, length?: number): B {
    if (!arguments.length) return this.view(this.base + this.at, this.remaining(), this.readOnly);
    const [start, count] = [intArg(index, 'Buffer.slice'), intArg(length, 'Buffer.slice')];
    checkSlice(start, count, this.end);
    return this.view(this.base + start, count, this.readOnly);
  }

  duplicate(): B {
    return this.twin(this.readOnly);
  }

  asReadOnlyBuffer(): B {
    return this.twin(true);
  }

  /** Moves what remains to the start, and gets ready to write after it. */
  compact(): this {
    this.checkWritable();
    const length = this.remaining();
    this.copyOut(this.at, this.storage.elements, this.base, length);
    return this.clear().position(length);
  }

  get(index?: number): E;
  get(target: A): this;
  get(target: A, offset: number, length: number): this;
  get(index: number, target: A): this;
  get(index: number, target: A, offset: number, length: number): this;
  get(...args: unknown[]): E | this {
    return args.length ? this.getAny(args) : this.load(this.advance(1, BufferUnderflowException));
  }

  private getAny(args: unknown[]): E | this {
    const method = 'Buffer.get';
    if (args.length === 1 && !isArray(args[0])) return this.load(this.indexArg(args[0], 1, method));
    const [index, target, offset, length] = this.bulkArgs(args, BufferUnderflowException, method);
    this.copyOut(index, target, offset, length);
    return this;
  }

  /** The index, from each position, of the first elements that differ; or -1. */
  mismatch(other: B): number {
    const that = this.peerArg(other, 'Buffer.mismatch');
    const shared = Math.min(this.remaining(), that.remaining());
    let index = 0;
    while (index < shared && this.numberAt(this.at + index) === that.numberAt(that.at + index)) index++;
    return index === shared && this.remaining() === that.remaining() ? -1 : index;
  }

  compareTo(other: B): number {
    if (!this.isPeer(other)) throw notComparable(other, classNameOf(this));
    const index = this.mismatch(other);
    const [ours, theirs] = [this.remaining(), other.remaining()];
    if (index < 0 || index >= Math.min(ours, theirs)) return ours - theirs;
    return this.numberAt(this.at + index) - other.numberAt(other.at + index);
  }

  override equals(other: unknown): boolean {
    return this.isPeer(other) && this.remaining() === other.remaining() && this.mismatch(other as Buffer as B) < 0;
  }

  override hashCode(): number {
    let hash = 1;
    for (let index = this.end - 1; index >= this.at; index--) hash = (Math.imul(hash, 31) + this.numberAt(index)) | 0;
    return hash;
  }

  /** @internal Every overload of `put` that the two kinds of buffer have in common. */
  putAny(args: unknown[]): this {
    const method = 'Buffer.put';
    const source = args[args.length % 2 ? 0 : 1];
    if (source instanceof Buffer) return this.putBuffer(args, this.peerArg(source, method), method);
    this.checkWritable();
    if (args.length > 2 || isArray(source) || source == null) {
      const [index, array, offset, length] = this.bulkArgs(args, BufferOverflowException, method);
      this.copy(array, offset, this.storage.elements, this.base + index, length);
    } else if (args.length === 2) this.store(this.indexArg(args[0], 1, method), source);
    else this.putOne(source);
    return this;
  }

  /** @internal */
  putOne(value: unknown): this {
    this.checkWritable();
    if (this.at >= this.end) throw new BufferOverflowException();
    this.store(this.at, value);
    this.at++;
    return this;
  }

  /** @internal Sets the bounds that `wrap` was given. */
  within(start: number, end: number): this {
    checkSliceTersely(start, end - start, this.end);
    return this.limit(end).position(start);
  }

  /** @internal */
  checkWritable(): void {
    if (this.readOnly) throw new ReadOnlyBufferException();
  }

  /** @internal Moves the position over `count` elements, and returns where it was. */
  advance(count: number, Failure: new () => Error): number {
    if (count > this.end - this.at) throw new Failure();
    return (this.at += count) - count;
  }

  /** @internal */
  indexArg(value: unknown, count: number, method: string): number {
    const index = intArg(value, method);
    checkSliceTersely(index, count, this.end);
    return index;
  }

  /** @internal */
  copyOut(index: number, target: A, offset: number, length: number): void {
    this.copy(this.storage.elements, this.base + index, target, offset, length);
  }

  private twin(readOnly: boolean): B {
    return Object.assign(this.view(this.base, this.capacity(), readOnly), {
      at: this.at,
      end: this.end,
      marked: this.marked,
    });
  }

  private isPeer(other: unknown): other is this {
    return other instanceof Buffer && other.constructor === this.constructor;
  }

  private peerArg(other: unknown, method: string): this {
    if (!this.isPeer(other)) throw badArgument(other, method, `a ${simpleNameOf(classNameOf(this))}`);
    return other;
  }

  /** Reads `[index,] array [, offset, length]`. Without an index, it moves the position. */
  private bulkArgs(args: unknown[], Failure: new () => Error, method: string): [number, A, number, number] {
    checkCount(args.length, 1, 4, method);
    const first = args.length % 2 ? 0 : 1;
    const array = this.arrayArg(args[first], method);
    const offset = args.length > 2 ? intArg(args[first + 1], method) : 0;
    const length = args.length > 2 ? intArg(args[first + 2], method) : array.length;
    if (first) checkSlice(intArg(args[0], method), length, this.end);
    checkSlice(offset, length, array.length);
    return [first ? intArg(args[0], method) : this.advance(length, Failure), array, offset, length];
  }

  private putBuffer(args: unknown[], source: this, method: string): this {
    // In Java the other kinds look at their arguments before they refuse.
    if (this.storage.kind === 'heap') this.checkWritable();
    if (args.length === 1) {
      if (source === this) throw new IllegalArgumentException(ownSource);
      this.checkWritable();
      const length = source.remaining();
      source.copyOut(
        source.at,
        this.storage.elements,
        this.base + this.advance(length, BufferOverflowException),
        length,
      );
      source.at += length;
      return this;
    }
    const [index, offset, length] = [args[0], args[2], args[3]].map((each) => intArg(each, method));
    checkSlice(index, length, this.end);
    checkSlice(offset, length, source.end);
    this.checkWritable();
    source.copyOut(offset, this.storage.elements, this.base + index, length);
    return this;
  }
}
