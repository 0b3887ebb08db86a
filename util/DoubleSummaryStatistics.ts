import { someNaN } from '../internal/messages/streams';
import type { long, LongLike } from '../internal/types';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { doubleArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import { implement } from '../lang/support/classes/interfaces';
import { JavaObject } from '../lang/support/classes/JavaObject';
import { DoubleConsumer } from './function/DoubleConsumer';
import { CompensatedSum } from './support/statistics/CompensatedSum';
import { checkSummary, recordedState, summaryText } from './support/statistics/summaries';

const NAME = 'java.util.DoubleSummaryStatistics';

export interface DoubleSummaryStatistics extends DoubleConsumer {}

/** The count, sum, extremes and mean of some `double` values. The sum is compensated, as in Java. */
export class DoubleSummaryStatistics extends JavaObject {
  static {
    declareClass(this, NAME);
    implement(this, DoubleConsumer);
  }

  #count = 0n;
  #sum = new CompensatedSum();
  #min = Infinity;
  #max = -Infinity;

  constructor();
  constructor(count: LongLike, min: number, max: number, sum: number);
  constructor(...args: unknown[]) {
    super();
    const method = 'new DoubleSummaryStatistics';
    const state = recordedState(args, doubleArg, method);
    if (!state) return;
    [this.#count, this.#min, this.#max] = state;
    const sum = doubleArg(args[3], method);
    if ([this.#min, this.#max, sum].filter(Number.isNaN).length % 3) throw new IllegalArgumentException(someNaN);
    this.#sum = new CompensatedSum(sum);
  }

  accept(value: number): void {
    const checked = doubleArg(value, 'DoubleSummaryStatistics.accept');
    this.#count = BigInt.asIntN(64, this.#count + 1n);
    this.#sum.add(checked);
    this.#min = Math.min(this.#min, checked);
    this.#max = Math.max(this.#max, checked);
  }

  combine(other: DoubleSummaryStatistics): void {
    checkSummary(other, NAME);
    this.#count = BigInt.asIntN(64, this.#count + other.#count);
    this.#sum.addAll(other.#sum);
    this.#min = Math.min(this.#min, other.#min);
    this.#max = Math.max(this.#max, other.#max);
  }

  getCount(): long {
    return this.#count;
  }

  getSum(): number {
    return this.#sum.result();
  }

  getMin(): number {
    return this.#min;
  }

  getMax(): number {
    return this.#max;
  }

  getAverage(): number {
    return this.#count > 0 ? this.getSum() / Number(this.#count) : 0;
  }

  override toString(): string {
    return summaryText(this, {
      count: this.#count,
      sum: this.getSum(),
      min: this.#min,
      average: this.getAverage(),
      max: this.#max,
    });
  }
}
