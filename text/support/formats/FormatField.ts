import { declareClass } from '../../../lang/support/classes/classInfo';
import { TextAttribute } from '../attributes/TextAttribute';

/** Names a part of a format's output. */
export class FormatField extends TextAttribute {
  static {
    declareClass(this, 'java.text.Format$Field');
  }

  /** @internal Set on NumberFormat's own constants. */
  declare $numberPart?: string;
}
