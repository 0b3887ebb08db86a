import type { CharSequence as Text } from '../../internal/types';
import { CharSequence } from '../../lang/CharSequence';
import { charAt, substring } from '../strings/units';
import type { Value } from './value';

class StringSequence extends CharSequence {
  constructor(private readonly text: string) {
    super();
  }

  length(): number {
    return this.text.length;
  }

  charAt(index: number): string {
    return charAt(this.text, index);
  }

  subSequence(start: number, end: number): string {
    return substring(this.text, start, end);
  }

  override toString(): string {
    return this.text;
  }
}

/** A CharSequence as an object with its methods, which a string is not. */
export const sequence = (text: Text): Value => (typeof text === 'string' ? new StringSequence(text) : text);
