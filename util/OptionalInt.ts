import { Integer } from '../lang/Integer';
import { intArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { callbackArg, type Functional } from '../lang/support/classes/interfaces';
import { streamParts } from '../lang/support/deferred/streams';
import type { IntSupplier } from './function/IntSupplier';
import type { IntStream } from './stream/IntStream';
import { PrimitiveOptional } from './support/optional/PrimitiveOptional';

let empty: OptionalInt | undefined;

/** An `int` or none. */
export class OptionalInt extends PrimitiveOptional<number> {
  static {
    declareClass(this, 'java.util.OptionalInt');
  }

  static empty(): OptionalInt {
    return (empty ??= new OptionalInt(null));
  }

  static of(value: number): OptionalInt {
    return new OptionalInt(intArg(value, 'OptionalInt.of'));
  }

  getAsInt(): number {
    return this.orElseThrow();
  }

  orElse(other: number): number {
    const checked = intArg(other, 'OptionalInt.orElse');
    return this.value ?? checked;
  }

  orElseGet(supplier: Functional<IntSupplier, 'getAsInt'>): number {
    const method = 'OptionalInt.orElseGet';
    return this.value ?? intArg(callbackArg(supplier, 'getAsInt', method)(), method);
  }

  stream(): IntStream {
    const { IntStream } = streamParts();
    return this.value === null ? IntStream.empty() : IntStream.of(this.value);
  }

  /** @internal */
  protected box(value: number): Integer {
    return Integer.valueOf(value);
  }
}
