import { Enum } from '../../../lang/Enum';
import { declareClass } from '../../../lang/support/classes/classInfo';

/** Whether a compact format writes '1K' or '1 thousand'. */
export class NumberStyle extends Enum {
  static {
    declareClass(this, 'java.text.NumberFormat$Style');
  }

  static readonly SHORT: NumberStyle = new NumberStyle('SHORT', 0);
  static readonly LONG: NumberStyle = new NumberStyle('LONG', 1);

  static values(): NumberStyle[] {
    return [NumberStyle.SHORT, NumberStyle.LONG];
  }

  static override valueOf(name: string): NumberStyle {
    return Enum.find(NumberStyle.values(), name, 'java.text.NumberFormat.Style');
  }
}
