import type { long, LongLike } from '../../internal/types';
import { Enum } from '../../lang/Enum';
import { badArgument, longArg, MAX_LONG, MIN_LONG } from '../../lang/support/arguments/arguments';
import { arrayOf } from '../../lang/support/classes/arrays';
import { declareClass } from '../../lang/support/classes/classInfo';

const NAME = 'java.util.concurrent.TimeUnit';
const constants: TimeUnit[] = [];

/** A unit of time. Conversions cut toward zero, and stop at the ends of `long`. */
export class TimeUnit extends Enum {
  static {
    declareClass(this, NAME);
  }

  static readonly NANOSECONDS: TimeUnit = new TimeUnit('NANOSECONDS', 1n);
  static readonly MICROSECONDS: TimeUnit = new TimeUnit('MICROSECONDS', 1_000n);
  static readonly MILLISECONDS: TimeUnit = new TimeUnit('MILLISECONDS', 1_000_000n);
  static readonly SECONDS: TimeUnit = new TimeUnit('SECONDS', 1_000_000_000n);
  static readonly MINUTES: TimeUnit = new TimeUnit('MINUTES', 60_000_000_000n);
  static readonly HOURS: TimeUnit = new TimeUnit('HOURS', 3_600_000_000_000n);
  static readonly DAYS: TimeUnit = new TimeUnit('DAYS', 86_400_000_000_000n);

  private constructor(
    name: string,
    private readonly nanos: bigint,
  ) {
    super(name, constants.length);
    constants.push(this);
  }

  static values(): TimeUnit[] {
    return arrayOf(TimeUnit, [...constants]);
  }

  static override valueOf(name: string): TimeUnit {
    return Enum.find(constants, name, NAME);
  }

  /** A duration in `unit`, as a number of this unit. */
  convert(duration: LongLike, unit: TimeUnit): long {
    if (!(unit instanceof TimeUnit)) throw badArgument(unit, 'TimeUnit.convert', 'a TimeUnit');
    return unit.to(this, duration, 'TimeUnit.convert');
  }

  toNanos(duration: LongLike): long {
    return this.to(TimeUnit.NANOSECONDS, duration, 'TimeUnit.toNanos');
  }

  toMicros(duration: LongLike): long {
    return this.to(TimeUnit.MICROSECONDS, duration, 'TimeUnit.toMicros');
  }

  toMillis(duration: LongLike): long {
    return this.to(TimeUnit.MILLISECONDS, duration, 'TimeUnit.toMillis');
  }

  toSeconds(duration: LongLike): long {
    return this.to(TimeUnit.SECONDS, duration, 'TimeUnit.toSeconds');
  }

  toMinutes(duration: LongLike): long {
    return this.to(TimeUnit.MINUTES, duration, 'TimeUnit.toMinutes');
  }

  toHours(duration: LongLike): long {
    return this.to(TimeUnit.HOURS, duration, 'TimeUnit.toHours');
  }

  toDays(duration: LongLike): long {
    return this.to(TimeUnit.DAYS, duration, 'TimeUnit.toDays');
  }

  private to(unit: TimeUnit, duration: LongLike, method: string): bigint {
    const exact = (longArg(duration, method) * this.nanos) / unit.nanos;
    return exact > MAX_LONG ? MAX_LONG : exact < MIN_LONG ? MIN_LONG : exact;
  }
}
