import { illFormed } from '../internal/messages/locale';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { badArgument, charArg, checkCount, stringArg } from '../lang/support/arguments/arguments';
import { declareClass, isInstanceOf, SERIALIZABLE } from '../lang/support/classes/classInfo';
import { chosenDefaults, defaultLocale, initialLocale } from './support/locale/defaults';
import { LocaleCategory } from './support/locale/LocaleCategory';
import { localeArg, LocaleCore, NO_PARTS, type LocaleParts } from './support/locale/LocaleCore';
import {
  canonicalParts,
  lower,
  partsOfTag,
  readExtensions,
  readUnicodeExtension,
  tagOf,
  UNICODE_KEY,
} from './support/locale/tags';

function partsOfNames(names: unknown[], method: string): LocaleParts {
  checkCount(names.length, 1, 3, method);
  const [language, country = '', variant = ''] = names.map((name) => stringArg(name, method));
  return canonicalParts({ ...NO_PARTS, language, country, variant });
}

function categoryArg(value: unknown, method: string): 'DISPLAY' | 'FORMAT' {
  if (!isInstanceOf(value, 'java.util.Locale$Category')) throw badArgument(value, method, 'a Locale.Category');
  return (value as LocaleCategory).name() as 'DISPLAY' | 'FORMAT';
}

const withParts = (parts: LocaleParts): Locale => Reflect.construct(LocaleCore, [parts], Locale);

/**
 * A language, and perhaps a script, a country, a variant and extensions. To format in any but the root locale, English
 * and en-US, `import 'javalib/locales'`.
 */
export class Locale extends LocaleCore {
  static {
    declareClass(this, 'java.util.Locale', 'java.lang.Cloneable', SERIALIZABLE);
  }

  static readonly Category = LocaleCategory;

  static readonly PRIVATE_USE_EXTENSION: string = 'x';
  static readonly UNICODE_LOCALE_EXTENSION: string = 'u';

  static readonly ROOT: Locale = new Locale('');
  static readonly ENGLISH: Locale = new Locale('en');
  static readonly FRENCH: Locale = new Locale('fr');
  static readonly GERMAN: Locale = new Locale('de');
  static readonly ITALIAN: Locale = new Locale('it');
  static readonly JAPANESE: Locale = new Locale('ja');
  static readonly KOREAN: Locale = new Locale('ko');
  static readonly CHINESE: Locale = new Locale('zh');
  static readonly SIMPLIFIED_CHINESE: Locale = new Locale('zh', 'CN');
  static readonly TRADITIONAL_CHINESE: Locale = new Locale('zh', 'TW');
  static readonly FRANCE: Locale = new Locale('fr', 'FR');
  static readonly GERMANY: Locale = new Locale('de', 'DE');
  static readonly ITALY: Locale = new Locale('it', 'IT');
  static readonly JAPAN: Locale = new Locale('ja', 'JP');
  static readonly KOREA: Locale = new Locale('ko', 'KR');
  static readonly UK: Locale = new Locale('en', 'GB');
  static readonly US: Locale = Object.setPrototypeOf(initialLocale(), this.prototype);
  static readonly CANADA: Locale = new Locale('en', 'CA');
  static readonly CANADA_FRENCH: Locale = new Locale('fr', 'CA');
  static readonly CHINA: Locale = this.SIMPLIFIED_CHINESE;
  static readonly PRC: Locale = this.SIMPLIFIED_CHINESE;
  static readonly TAIWAN: Locale = this.TRADITIONAL_CHINESE;

  constructor(language: string, country?: string, variant?: string);
  constructor(...names: unknown[]) {
    super(partsOfNames(names, 'new Locale'));
  }

  static of(language: string, country?: string, variant?: string): Locale;
  static of(...names: unknown[]): Locale {
    return interned(partsOfNames(names, 'Locale.of'));
  }

  /** Reads a BCP 47 tag such as 'de-CH', and ignores it from its first ill-formed subtag on. */
  static forLanguageTag(tag: string): Locale {
    return interned(partsOfTag(stringArg(tag, 'Locale.forLanguageTag')));
  }

  /** en-US on every machine, until `setDefault` is called. */
  static getDefault(category?: LocaleCategory): Locale {
    return defaultLocale(arguments.length ? categoryArg(category, 'Locale.getDefault') : 'general');
  }

  static setDefault(locale: Locale): void;
  static setDefault(category: LocaleCategory, locale: Locale): void;
  static setDefault(...args: unknown[]): void {
    const method = 'Locale.setDefault';
    checkCount(args.length, 1, 2, method);
    if (args.length === 2) chosenDefaults[categoryArg(args[0], method)] = localeArg(args[1], method);
    else chosenDefaults.general = chosenDefaults.DISPLAY = chosenDefaults.FORMAT = localeArg(args[0], method);
  }

  hasExtensions(): boolean {
    return this.parts.extensions !== '';
  }

  stripExtensions(): Locale {
    return this.hasExtensions() ? interned({ ...this.parts, extensions: '' }) : this;
  }

  getExtension(key: string): string | null {
    const letter = charArg(key, 'Locale.getExtension');
    if (!/[a-z]/i.test(letter)) throw new IllegalArgumentException(illFormed('extension key', letter));
    return readExtensions(this.parts.extensions).get(lower(letter)) ?? null;
  }

  getUnicodeLocaleType(key: string): string | null {
    if (!UNICODE_KEY.test(stringArg(key, 'Locale.getUnicodeLocaleType'))) {
      throw new IllegalArgumentException(illFormed('Unicode locale key', key));
    }
    return readUnicodeExtension(this.getExtension('u') ?? '').keywords.get(lower(key)) ?? null;
  }

  toLanguageTag(): string {
    return tagOf(this.parts);
  }

  clone(): Locale {
    return withParts(this.parts);
  }

  toJSON(): string {
    return this.toLanguageTag();
  }
}

/** Programs compare with the constants by `==`, which holds in Java for what the factories return. */
function interned(parts: LocaleParts): Locale {
  const locale = withParts(parts);
  return Object.values(Locale).find((constant) => locale.equals(constant)) ?? locale;
}

export declare namespace Locale {
  export type Category = LocaleCategory;
}
