import { declareClass } from '../../../lang/support/classes/classInfo';
import { FormatField } from './FormatField';

/** The parts of a printed number, for a FieldPosition to find. */
export class NumberField extends FormatField {
  static {
    declareClass(this, 'java.text.NumberFormat$Field');
  }

  static readonly INTEGER: NumberField = this.part('integer');
  static readonly FRACTION: NumberField = this.part('fraction');
  static readonly EXPONENT: NumberField = this.part('exponent');
  static readonly DECIMAL_SEPARATOR: NumberField = this.part('decimal separator');
  static readonly SIGN: NumberField = this.part('sign');
  static readonly GROUPING_SEPARATOR: NumberField = this.part('grouping separator');
  static readonly EXPONENT_SYMBOL: NumberField = this.part('exponent symbol');
  static readonly PERCENT: NumberField = this.part('percent');
  static readonly PERMILLE: NumberField = this.part('per mille');
  static readonly CURRENCY: NumberField = this.part('currency');
  static readonly EXPONENT_SIGN: NumberField = this.part('exponent sign');
  static readonly PREFIX: NumberField = this.part('prefix');
  static readonly SUFFIX: NumberField = this.part('suffix');

  private static part(name: string): NumberField {
    return Object.assign(new NumberField(name), { $numberPart: name });
  }
}
