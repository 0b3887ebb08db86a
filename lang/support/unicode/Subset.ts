import { stringArg } from '../arguments';
import { declareClass } from '../classInfo';
import { JavaObject } from '../JavaObject';

/** A named set of characters, equal only to itself. */
export class Subset extends JavaObject {
  static {
    declareClass(this, 'java.lang.Character$Subset');
  }

  private readonly subsetName: string;

  protected constructor(name: string) {
    super();
    this.subsetName = stringArg(name, 'new Character.Subset');
  }

  override toString(): string {
    return this.subsetName;
  }

  toJSON(): string {
    return this.subsetName;
  }
}
