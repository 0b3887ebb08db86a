// Generated from Java by javalib.
import { Enum } from 'javalib/core/lang/Enum';
import { BigDecimal } from 'javalib/java/math/BigDecimal';
import { RoundingMode } from 'javalib/java/math/RoundingMode';
import { arrayOf, defineClass, defineStatics, enumConstant, noMatch } from 'javalib/runtime';

// @ts-ignore: a static member hides one of the superclass's, as Java allows.
export class Tax extends Enum {
  declare static $initialize: () => any;
  declare static REDUCED: Tax;
  declare static STANDARD: Tax;

  static {
    defineClass(this, 'shop.Tax');
    defineStatics(this, { REDUCED: null, STANDARD: null }, () => {
      Tax.REDUCED = new Tax('REDUCED', 0);
      Tax.STANDARD = new Tax('STANDARD', 1);
    });
  }

  constructor($name: string, $ordinal: number) {
    super($name, $ordinal);
  }

  on(price: BigDecimal): BigDecimal {
    let $value1: number;
    switch (this.name()) {
      case 'REDUCED':
        $value1 = 7;
        break;
      case 'STANDARD':
        $value1 = 19;
        break;
      default:
        throw noMatch();
    }
    const percent: number = $value1;
    return price.multiply(BigDecimal.valueOf(BigInt(percent | 0), 2)).setScale(2, RoundingMode.HALF_UP);
  }

  static values(): Tax[] {
    return arrayOf(Tax, [Tax.REDUCED, Tax.STANDARD]);
  }

  static valueOf(name: string): Tax {
    return enumConstant(Tax, name);
  }
}
