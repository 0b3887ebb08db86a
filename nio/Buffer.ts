import { belowZero, beyondBound } from '../internal/messages/nio';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { intArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { InvalidMarkException } from './InvalidMarkException';

function boundedArg(value: unknown, name: string, boundName: string, bound: number, method: string): number {
  const wanted = intArg(value, method);
  if (wanted < 0) throw new IllegalArgumentException(belowZero(name, wanted));
  if (wanted > bound) throw new IllegalArgumentException(beyondBound(name, wanted, boundName, bound));
  return wanted;
}

/** Elements with a position and a limit, between which reading and writing take place. */
export abstract class Buffer extends JavaObject {
  static {
    declareClass(this, 'java.nio.Buffer');
  }

  /** @internal The position. */
  at = 0;
  /** @internal The limit. */
  end: number;
  /** @internal */
  marked = -1;

  protected constructor(private readonly room: number) {
    super();
    this.end = room;
  }

  capacity(): number {
    return this.room;
  }

  position(): number;
  position(position: number): this;
  position(position?: number): number | this {
    if (!arguments.length) return this.at;
    this.at = boundedArg(position, 'newPosition', 'limit', this.end, 'Buffer.position');
    if (this.marked > this.at) this.marked = -1;
    return this;
  }

  limit(): number;
  limit(limit: number): this;
  limit(limit?: number): number | this {
    if (!arguments.length) return this.end;
    this.end = boundedArg(limit, 'newLimit', 'capacity', this.room, 'Buffer.limit');
    return this.position(Math.min(this.at, this.end));
  }

  mark(): this {
    this.marked = this.at;
    return this;
  }

  reset(): this {
    if (this.marked < 0) throw new InvalidMarkException();
    return this.position(this.marked);
  }

  clear(): this {
    this.end = this.room;
    return this.rewind();
  }

  flip(): this {
    this.end = this.at;
    return this.rewind();
  }

  rewind(): this {
    this.at = 0;
    this.marked = -1;
    return this;
  }

  remaining(): number {
    return this.end - this.at;
  }

  hasRemaining(): boolean {
    return this.at < this.end;
  }

  abstract isReadOnly(): boolean;
  abstract hasArray(): boolean;
  abstract array(): unknown;
  abstract arrayOffset(): number;
  abstract isDirect(): boolean;
  abstract slice(): Buffer;
  abstract slice(index: number, length: number): Buffer;
  abstract duplicate(): Buffer;
}
