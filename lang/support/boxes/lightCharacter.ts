// A Character for a bundle that lacks that class and its Unicode tables, as in lightNumbers.ts.
import type { Character } from '../../Character';
import { COMPARABLE, declareClass, SERIALIZABLE } from '../classes/classInfo';
import { JavaObject } from '../classes/JavaObject';
import { boxedValue, comparedValue, declareBox, loadedBoxes } from './boxes';

const NAME = 'java.lang.Character';

const isChar = (value: unknown): value is string => typeof value === 'string' && value.length === 1;

class LightCharacter extends JavaObject {
  static {
    declareClass(this, NAME, COMPARABLE, SERIALIZABLE);
    declareBox(this);
  }

  constructor(private readonly value: string) {
    super();
  }

  charValue(): string {
    return this.value;
  }

  compareTo(other: unknown): number {
    return this.hashCode() - comparedValue(other, NAME, isChar).charCodeAt(0);
  }

  override equals(other: unknown): boolean {
    return boxedValue(other, NAME, isChar) === this.value;
  }

  override hashCode(): number {
    return this.value.charCodeAt(0);
  }

  override toString(): string {
    return this.value;
  }

  toJSON(): string {
    return this.value;
  }
}

export const boxedCharacter = (value: string): Character =>
  loadedBoxes.Character?.valueOf(value) ?? (new LightCharacter(value) as unknown as Character);
