import { classNameOf, declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import { JavaObject } from '../../../lang/support/classes/JavaObject';

/** Names a part of a format's output. */
export class FormatField extends JavaObject {
  static {
    declareClass(this, 'java.text.Format$Field', SERIALIZABLE);
  }

  /** @internal Set on NumberFormat's own constants. */
  declare $numberPart?: string;

  protected constructor(private readonly fieldName: string) {
    super();
  }

  protected getName(): string {
    return this.fieldName;
  }

  override toString(): string {
    return `${classNameOf(this)}(${this.fieldName})`;
  }
}
