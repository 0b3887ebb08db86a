import { badArgument } from '../../../lang/support/arguments/arguments';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import type { Currency } from '../../Currency';
import type { Locale } from '../../Locale';
import { BUILT_IN_SYMBOLS } from './data/builtInNumbers';
import { CURRENCIES } from './data/currencies';
import { defaultLocale } from './defaults';
import { localeArg } from './LocaleCore';
import { builtIn, sourceFor } from './localeData';

/** `symbols` lists codes, each with its symbol, between bars. */
export const findSymbol = (symbols: string, code: string): string | undefined =>
  symbols
    .split('|')
    .find((pair) => pair.startsWith(code))
    ?.slice(3);

/** The instance methods of Currency. That class adds the statics, two of which would bring the collections along. */
export class CurrencyCore extends JavaObject {
  /** @internal One object for each code, so that currencies compare with `===`. */
  static readonly byCode = new Map<string, CurrencyCore>();
  /** @internal What `withCode` constructs. */
  static made: typeof CurrencyCore = this;

  protected constructor(
    private readonly code: string,
    private readonly numericCode: string,
    private readonly fractionDigits: number,
  ) {
    super();
  }

  /** @internal Null if there is none. */
  static withCode(code: string): Currency | null {
    const { byCode } = CurrencyCore;
    if (!byCode.has(code) && /^[A-Z]{3}$/.test(code)) {
      CURRENCIES.forEach((group, index) => {
        const at = group.indexOf(code);
        if (at >= 0) byCode.set(code, new CurrencyCore.made(code, group.slice(at + 3, at + 6), index - 1));
      });
    }
    return byCode.get(code) ?? null;
  }

  getCurrencyCode(): string {
    return this.code;
  }

  /** The code itself where the locale has no symbol for this currency. */
  getSymbol(locale?: Locale): string {
    const place = arguments.length ? localeArg(locale, 'Currency.getSymbol') : defaultLocale('DISPLAY');
    const { code } = this;
    return (
      sourceFor(place)?.currencySymbol(place.parts, code) ?? findSymbol(builtIn(BUILT_IN_SYMBOLS, place), code) ?? code
    );
  }

  /** -1 for what is not money, such as gold. */
  getDefaultFractionDigits(): number {
    return this.fractionDigits;
  }

  getNumericCode(): number {
    return Number(this.numericCode);
  }

  getNumericCodeAsString(): string {
    return this.numericCode;
  }

  override toString(): string {
    return this.code;
  }

  toJSON(): string {
    return this.code;
  }
}

/** This copy's object for a currency, which may come from another copy of javalib. */
export function currencyArg(value: unknown, method: string): Currency {
  const currency = CurrencyCore.withCode((value as Partial<Currency> | null)?.getCurrencyCode?.() ?? '');
  if (!currency) throw badArgument(value, method, 'a Currency');
  return currency;
}
