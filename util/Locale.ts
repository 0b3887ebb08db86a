import { illFormed, noThreeLetterCode } from '../internal/messages/locale';
import type { Character } from '../lang/Character';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { badArgument, charArg, checkCount, stringArg } from '../lang/support/arguments/arguments';
import { boxedCharacter } from '../lang/support/boxes/lightCharacter';
import { arrayOf } from '../lang/support/classes/arrays';
import { declareClass, isInstanceOf, SERIALIZABLE } from '../lang/support/classes/classInfo';
import { streamParts } from '../lang/support/deferred/streams';
import { IllformedLocaleException } from './IllformedLocaleException';
import { MissingResourceException } from './MissingResourceException';
import type { Set } from './Set';
import type { Stream } from './stream/Stream';
import { immutableSet } from './support/collections/immutableSet';
import { availableLocales } from './support/locale/available';
import { CountryCodeKind } from './support/locale/CountryCodeKind';
import { COUNTRIES, FORMER_COUNTRIES, LANGUAGES } from './support/locale/data/isoCodes';
import { chosenDefaults, defaultLocale, initialLocale } from './support/locale/defaults';
import { LocaleBuilder } from './support/locale/LocaleBuilder';
import { LocaleCategory } from './support/locale/LocaleCategory';
import { localeArg, LocaleCore, NO_PARTS, type LocaleParts } from './support/locale/LocaleCore';
import { findCode } from './support/locale/regions';
import {
  canonicalParts,
  foldedTag,
  parseTag,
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

const sortedSet = <T>(elements: T[]): Set<T> => immutableSet(elements, true);

const codesIn = (words: string, start: number, end: number): string[] =>
  words.split(' ').map((word) => word.slice(start, end));

function threeLetterCode(words: string, code: string, kind: string, locale: Locale): string {
  const found = code && findCode(words, code);
  if (found !== undefined) return found;
  throw new MissingResourceException(noThreeLetterCode(lower(kind), code), `FormatData_${locale}`, `Short${kind}`);
}

function categoryArg(value: unknown, method: string): 'DISPLAY' | 'FORMAT' {
  if (!isInstanceOf(value, 'java.util.Locale$Category')) throw badArgument(value, method, 'a Locale.Category');
  return (value as LocaleCategory).name() as 'DISPLAY' | 'FORMAT';
}

/**
 * A language, and perhaps a script, a country, a variant and extensions. To format in any but the root locale, English
 * and en-US, `import 'javalib/locales'`.
 */
export class Locale extends LocaleCore {
  static {
    declareClass(this, 'java.util.Locale', 'java.lang.Cloneable', SERIALIZABLE);
  }

  static readonly Builder = LocaleBuilder;
  static readonly Category = LocaleCategory;
  static readonly IsoCountryCode = CountryCodeKind;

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

  /** @internal Programs compare with the constants by `==`, which holds in Java for what the factories return. */
  static $withParts(parts: LocaleParts): Locale {
    const locale = Reflect.construct(LocaleCore, [parts], Locale) as Locale;
    return Object.values(Locale).find((constant) => locale.equals(constant)) ?? locale;
  }

  static of(language: string, country?: string, variant?: string): Locale;
  static of(...names: unknown[]): Locale {
    return Locale.$withParts(partsOfNames(names, 'Locale.of'));
  }

  /** Reads a BCP 47 tag such as 'de-CH', and ignores it from its first ill-formed subtag on. */
  static forLanguageTag(tag: string): Locale {
    return Locale.$withParts(partsOfTag(stringArg(tag, 'Locale.forLanguageTag')));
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

  /** Needs `javalib/locales`. */
  static getAvailableLocales(): Locale[] {
    return arrayOf(Locale, availableLocales());
  }

  /** Needs `javalib/locales`. */
  static availableLocales(): Stream<Locale> {
    return streamParts().Stream.of$Object_A(availableLocales());
  }

  static getISOLanguages(): string[] {
    return arrayOf(String, codesIn(LANGUAGES, 0, 2));
  }

  static getISOCountries(): string[];
  static getISOCountries(type: CountryCodeKind): Set<string>;
  static getISOCountries(type?: CountryCodeKind): string[] | Set<string> {
    if (!arguments.length) return arrayOf(String, codesIn(COUNTRIES, 0, 2));
    if (!isInstanceOf(type, 'java.util.Locale$IsoCountryCode'))
      throw badArgument(type, 'Locale.getISOCountries', 'an IsoCountryCode');
    return sortedSet(
      [codesIn(COUNTRIES, 0, 2), codesIn(COUNTRIES, 2, 5), codesIn(FORMER_COUNTRIES, 0, 4)][type!.ordinal()],
    );
  }

  /** Puts each subtag in the case that BCP 47 recommends. */
  static caseFoldLanguageTag(tag: string): string {
    const { fault } = parseTag(stringArg(tag, 'Locale.caseFoldLanguageTag'));
    if (fault) throw new IllformedLocaleException(...fault);
    return foldedTag(tag);
  }

  hasExtensions(): boolean {
    return this.parts.extensions !== '';
  }

  stripExtensions(): Locale {
    return this.hasExtensions() ? Locale.$withParts({ ...this.parts, extensions: '' }) : this;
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

  getExtensionKeys(): Set<Character> {
    return sortedSet([...readExtensions(this.parts.extensions).keys()].sort().map(boxedCharacter));
  }

  getUnicodeLocaleAttributes(): Set<string> {
    return sortedSet([...readUnicodeExtension(this.getExtension('u') ?? '').attributes].sort());
  }

  getUnicodeLocaleKeys(): Set<string> {
    return sortedSet([...readUnicodeExtension(this.getExtension('u') ?? '').keywords.keys()].sort());
  }

  getISO3Language(): string {
    const { language } = this.parts;
    return language.length === 3 ? language : threeLetterCode(LANGUAGES, language, 'Language', this);
  }

  getISO3Country(): string {
    return threeLetterCode(COUNTRIES, this.parts.country, 'Country', this);
  }

  override toLanguageTag(): string {
    return tagOf(this.parts);
  }

  clone(): Locale {
    return Reflect.construct(LocaleCore, [this.parts], Locale) as Locale;
  }

  toJSON(): string {
    return this.toLanguageTag();
  }
}

export declare namespace Locale {
  export type Builder = LocaleBuilder;
  export type IsoCountryCode = CountryCodeKind;
  export type Category = LocaleCategory;
}
