import { nonPositiveLength } from '../../internal/messages/nio';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { intArg } from '../../lang/support/arguments/arguments';
import { declareClass } from '../../lang/support/classes/classInfo';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import { UnsupportedOperationException } from '../../lang/UnsupportedOperationException';
import { BufferOverflowException } from '../BufferOverflowException';
import { BufferUnderflowException } from '../BufferUnderflowException';
import { MalformedInputException } from './MalformedInputException';
import { UnmappableCharacterException } from './UnmappableCharacterException';

type Kind = 'UNDERFLOW' | 'OVERFLOW' | 'MALFORMED' | 'UNMAPPABLE';

let faults: Map<string, CoderResult> | undefined;

/** Why an encoder or a decoder stopped. */
export class CoderResult extends JavaObject {
  static {
    declareClass(this, 'java.nio.charset.CoderResult');
  }

  /** It needs more input. */
  static readonly UNDERFLOW: CoderResult = new CoderResult('UNDERFLOW', 0);
  /** It needs more room. */
  static readonly OVERFLOW: CoderResult = new CoderResult('OVERFLOW', 0);

  private constructor(
    private readonly kind: Kind,
    private readonly faultLength: number,
  ) {
    super();
  }

  static malformedForLength(length: number): CoderResult {
    return CoderResult.fault('MALFORMED', intArg(length, 'CoderResult.malformedForLength'));
  }

  static unmappableForLength(length: number): CoderResult {
    return CoderResult.fault('UNMAPPABLE', intArg(length, 'CoderResult.unmappableForLength'));
  }

  private static fault(kind: Kind, length: number): CoderResult {
    if (length <= 0) throw new IllegalArgumentException(nonPositiveLength);
    const key = kind + length;
    if (!(faults ??= new Map()).has(key)) faults.set(key, new CoderResult(kind, length));
    return faults.get(key)!;
  }

  isUnderflow(): boolean {
    return this.kind === 'UNDERFLOW';
  }

  isOverflow(): boolean {
    return this.kind === 'OVERFLOW';
  }

  isError(): boolean {
    return this.faultLength > 0;
  }

  isMalformed(): boolean {
    return this.kind === 'MALFORMED';
  }

  isUnmappable(): boolean {
    return this.kind === 'UNMAPPABLE';
  }

  length(): number {
    if (!this.isError()) throw new UnsupportedOperationException();
    return this.faultLength;
  }

  throwException(): void {
    if (this.isMalformed()) throw new MalformedInputException(this.faultLength);
    if (this.isUnmappable()) throw new UnmappableCharacterException(this.faultLength);
    throw this.isOverflow() ? new BufferOverflowException() : new BufferUnderflowException();
  }

  override toString(): string {
    return this.isError() ? `${this.kind}[${this.faultLength}]` : this.kind;
  }
}
