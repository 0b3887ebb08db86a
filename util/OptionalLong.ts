import type { long, LongLike } from '../internal/types';
import { Long } from '../lang/Long';
import { longArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { callbackArg, type Functional } from '../lang/support/classes/interfaces';
import { streamParts } from '../lang/support/deferred/streams';
import type { LongSupplier } from './function/LongSupplier';
import type { LongStream } from './stream/LongStream';
import { PrimitiveOptional } from './support/optional/PrimitiveOptional';

let empty: OptionalLong | undefined;

/** A `long` or none. */
export class OptionalLong extends PrimitiveOptional<long> {
  static {
    declareClass(this, 'java.util.OptionalLong');
  }

  static empty(): OptionalLong {
    return (empty ??= new OptionalLong(null));
  }

  static of(value: LongLike): OptionalLong {
    return new OptionalLong(longArg(value, 'OptionalLong.of'));
  }

  getAsLong(): long {
    return this.orElseThrow();
  }

  orElse(other: LongLike): long {
    const checked = longArg(other, 'OptionalLong.orElse');
    return this.value ?? checked;
  }

  orElseGet(supplier: Functional<LongSupplier, 'getAsLong'>): long {
    const method = 'OptionalLong.orElseGet';
    return this.value ?? longArg(callbackArg(supplier, 'getAsLong', method)(), method);
  }

  stream(): LongStream {
    const { LongStream } = streamParts();
    return this.value === null ? LongStream.empty() : LongStream.of(this.value);
  }

  /** @internal */
  protected box(value: long): Long {
    return Long.valueOf(value);
  }
}
