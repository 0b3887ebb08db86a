import { declareClass } from '../../../lang/support/classes/classInfo';
import { FormatField } from '../formats/FormatField';

/** The parts of a message, for a FieldPosition to find. */
export class MessageField extends FormatField {
  static {
    declareClass(this, 'java.text.MessageFormat$Field');
  }

  static readonly ARGUMENT: MessageField = new MessageField('message argument field');
}
