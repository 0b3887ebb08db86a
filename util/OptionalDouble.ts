import { Double } from '../lang/Double';
import { doubleArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { callbackArg, type Functional } from '../lang/support/classes/interfaces';
import { streamParts } from '../lang/support/deferred/streams';
import type { DoubleSupplier } from './function/DoubleSupplier';
import type { DoubleStream } from './stream/DoubleStream';
import { PrimitiveOptional } from './support/optional/PrimitiveOptional';

let empty: OptionalDouble | undefined;

/** A `double` or none. */
export class OptionalDouble extends PrimitiveOptional<number> {
  static {
    declareClass(this, 'java.util.OptionalDouble');
  }

  static empty(): OptionalDouble {
    return (empty ??= new OptionalDouble(null));
  }

  static of(value: number): OptionalDouble {
    return new OptionalDouble(doubleArg(value, 'OptionalDouble.of'));
  }

  getAsDouble(): number {
    return this.orElseThrow();
  }

  orElse(other: number): number {
    const checked = doubleArg(other, 'OptionalDouble.orElse');
    return this.value ?? checked;
  }

  orElseGet(supplier: Functional<DoubleSupplier, 'getAsDouble'>): number {
    const method = 'OptionalDouble.orElseGet';
    return this.value ?? doubleArg(callbackArg(supplier, 'getAsDouble', method)(), method);
  }

  stream(): DoubleStream {
    const { DoubleStream } = streamParts();
    return this.value === null ? DoubleStream.empty() : DoubleStream.of(this.value);
  }

  /** @internal */
  protected box(value: number): Double {
    return Double.valueOf(value);
  }
}
