import { declareFunctional, JavaInterface } from '../lang/support/classes/interfaces';
import { FormattableFlags } from './FormattableFlags';
import { Formatter } from './Formatter';
import type { Locale } from './Locale';
import { hasFlag, type Specifier } from './support/format/specifier';

/** An object that writes itself for `%s`, padding and all. */
export abstract class Formattable extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.Formattable', 'formatTo');
  }

  /** `width` and `precision` are -1 where the specifier has none. */
  abstract formatTo(formatter: Formatter, flags: number, width: number, precision: number): void;

  /** @internal Kept here, so that `String.format` does not bundle Formatter. */
  $formatted(specifier: Specifier, locale: Locale | null): string {
    const flags =
      (hasFlag(specifier, '-') ? FormattableFlags.LEFT_JUSTIFY : 0) |
      (specifier.isUpperCase ? FormattableFlags.UPPERCASE : 0) |
      (hasFlag(specifier, '#') ? FormattableFlags.ALTERNATE : 0);
    const formatter = new Formatter(null, locale);
    const text = formatter.out();
    this.formatTo(formatter, flags, specifier.width ?? -1, specifier.precision ?? -1);
    return text.toString();
  }
}
