import { declareClass } from '../lang/support/classes/classInfo';

/** The bits of the flags that `Formattable.formatTo` gets. */
export class FormattableFlags {
  static {
    declareClass(this, 'java.util.FormattableFlags');
  }

  /** `%-s` */
  static readonly LEFT_JUSTIFY: number = 1;
  /** `%S` */
  static readonly UPPERCASE: number = 2;
  /** `%#s` */
  static readonly ALTERNATE: number = 4;

  private constructor() {}
}
