import { stringArg } from '../arguments/arguments';
import { declareClass } from '../classes/classInfo';
import { JavaObject } from '../classes/JavaObject';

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
