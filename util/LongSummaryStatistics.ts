import type { long, LongLike } from '../internal/types';
import { longArg, MAX_LONG, MIN_LONG } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { IntConsumer } from './function/IntConsumer';
import { LongConsumer } from './function/LongConsumer';
import { checkSummary, recordedState, summaryText } from './support/statistics/summaries';

const NAME = 'java.util.LongSummaryStatistics';

export interface LongSummaryStatistics extends LongConsumer {}

/** The count, sum, extremes and mean of some `long` values. */
export class LongSummaryStatistics extends JavaObject {
  static {
    declareClass(this, NAME);
    implement(this, LongConsumer, IntConsumer);
  }

  #count = 0n;
  #sum = 0n;
  #min = MAX_LONG;
  #max = MIN_LONG;

  constructor();
  constructor(count: LongLike, min: LongLike, max: LongLike, sum: LongLike);
  constructor(...args: unknown[]) {
    super();
    const method = 'new LongSummaryStatistics';
    const state = recordedState(args, longArg, method);
    if (!state) return;
    [this.#count, this.#min, this.#max] = state;
    this.#sum = longArg(args[3], method);
  }

  accept(value: LongLike): void {
    const checked = longArg(value, 'LongSummaryStatistics.accept');
    this.#count = BigInt.asIntN(64, this.#count + 1n);
    this.#sum = BigInt.asIntN(64, this.#sum + checked);
    if (checked < this.#min) this.#min = checked;
    if (checked > this.#max) this.#max = checked;
  }

  combine(other: LongSummaryStatistics): void {
    checkSummary(other, NAME);
    this.#count = BigInt.asIntN(64, this.#count + other.#count);
    this.#sum = BigInt.asIntN(64, this.#sum + other.#sum);
    if (other.#min < this.#min) this.#min = other.#min;
    if (other.#max > this.#max) this.#max = other.#max;
  }

  getCount(): long {
    return this.#count;
  }

  getSum(): long {
    return this.#sum;
  }

  getMin(): long {
    return this.#min;
  }

  getMax(): long {
    return this.#max;
  }

  getAverage(): number {
    return this.#count > 0 ? Number(this.#sum) / Number(this.#count) : 0;
  }

  override toString(): string {
    return summaryText(this, {
      count: this.#count,
      sum: this.#sum,
      min: this.#min,
      average: this.getAverage(),
      max: this.#max,
    });
  }
}
