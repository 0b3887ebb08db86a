import type { long, LongLike } from '../internal/types';
import { intArg, longArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { IntConsumer } from './function/IntConsumer';
import { checkSummary, recordedState, summaryText } from './support/statistics/summaries';

const NAME = 'java.util.IntSummaryStatistics';

export interface IntSummaryStatistics extends IntConsumer {}

/** The count, sum, extremes and mean of some `int` values. */
export class IntSummaryStatistics extends JavaObject {
  static {
    declareClass(this, NAME);
    implement(this, IntConsumer);
  }

  #count = 0n;
  #sum = 0n;
  #min = 2 ** 31 - 1;
  #max = -(2 ** 31);

  constructor();
  constructor(count: LongLike, min: number, max: number, sum: LongLike);
  constructor(...args: unknown[]) {
    super();
    const method = 'new IntSummaryStatistics';
    const state = recordedState(args, intArg, method);
    if (!state) return;
    [this.#count, this.#min, this.#max] = state;
    this.#sum = longArg(args[3], method);
  }

  accept(value: number): void {
    const checked = intArg(value, 'IntSummaryStatistics.accept');
    this.#count = BigInt.asIntN(64, this.#count + 1n);
    this.#sum = BigInt.asIntN(64, this.#sum + BigInt(checked));
    if (checked < this.#min) this.#min = checked;
    if (checked > this.#max) this.#max = checked;
  }

  combine(other: IntSummaryStatistics): void {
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

  getMin(): number {
    return this.#min;
  }

  getMax(): number {
    return this.#max;
  }

  getAverage(): number {
    return this.#count > 0 ? Number(this.#sum) / Number(this.#count) : 0;
  }

  override toString(): string {
    return summaryText(this, {
      count: this.#count,
      sum: this.#sum,
      min: BigInt(this.#min),
      average: this.getAverage(),
      max: BigInt(this.#max),
    });
  }
}
