/** Kahan's summation, which carries along what each addition rounded away. */
export class CompensatedSum {
  /** How much too large `total` is. */
  private excess = 0;
  /** The sum without compensation, which turns a sum of infinities of one sign into NaN. */
  private naive: number;

  constructor(private total = 0) {
    this.naive = total;
  }

  private addCompensated(value: number): void {
    const corrected = value - this.excess;
    const total = this.total + corrected;
    this.excess = total - this.total - corrected;
    this.total = total;
  }

  add(value: number): void {
    this.naive += value;
    this.addCompensated(value);
  }

  addAll(other: CompensatedSum): void {
    this.naive += other.naive;
    this.addCompensated(other.total);
    this.addCompensated(-other.excess);
  }

  result(): number {
    const result = this.total - this.excess;
    return Number.isNaN(result) && Math.abs(this.naive) === Infinity ? this.naive : result;
  }
}
