const LEADING_DIGITS = 0x30;
const FINAL_DIGITS = 0x5e;

/** Reads numbers in base 32. The last digit of each comes from a second alphabet, which is how they are told apart. */
function unpackNumbers(packed: string): number[] {
  const numbers: number[] = [];
  let leading = 0;
  for (let index = 0; index < packed.length; index++) {
    const unit = packed.charCodeAt(index);
    if (unit < FINAL_DIGITS) leading = (leading + unit - LEADING_DIGITS) * 32;
    else {
      numbers.push(leading + unit - FINAL_DIGITS);
      leading = 0;
    }
  }
  return numbers;
}

/** Text is mostly made of the code points below this one, so those are looked up without a search. */
const DIRECT_LIMIT = 0x100;

/**
 * An integer for each code point, held as runs of equal values and unpacked on first use. `packed` has two numbers for
 * each run: how far its start is from the previous run's, and the index of its value in `palette`.
 */
export class RangeTable {
  private readonly starts: number[] = [];
  private readonly values: number[] = [];
  private readonly direct: number[] = [];

  constructor(
    private readonly palette: readonly number[],
    private readonly packed: string,
  ) {}

  /** An int that is no code point counts as the last one, which Unicode will never assign. */
  get(codePoint: number): number {
    if (!this.direct.length) this.unpack();
    return codePoint >>> 0 < DIRECT_LIMIT ? this.direct[codePoint] : this.search(codePoint >>> 0);
  }

  private search(codePoint: number): number {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= codePoint) low = middle;
      else high = middle - 1;
    }
    return this.values[low];
  }

  private unpack(): void {
    const numbers = unpackNumbers(this.packed);
    for (let index = 0, start = 0; index < numbers.length; index += 2) {
      this.starts.push((start += numbers[index]));
      this.values.push(this.palette[numbers[index + 1]]);
    }
    for (let codePoint = 0; codePoint < DIRECT_LIMIT; codePoint++) this.direct.push(this.search(codePoint));
  }
}
