import { stringHash } from '../../../internal/stringHash';
import { badArgument } from '../../../lang/support/arguments/arguments';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import type { Locale } from '../../Locale';

/** Registered, so that the locales of another copy of javalib work too. */
const IS_LOCALE = Symbol.for('javalib.locale');

/** What a locale is made of, each part in its canonical case. */
export interface LocaleParts {
  readonly language: string;
  readonly script: string;
  readonly country: string;
  readonly variant: string;
  /** As a language tag spells them, such as 'u-nu-thai-x-private'. */
  readonly extensions: string;
}

export const NO_PARTS: LocaleParts = { language: '', script: '', country: '', variant: '', extensions: '' };

/**
 * The part of Locale that formatting needs. Locale adds language tags, code tables and members that return collections,
 * which a program that only prints numbers should not have to bundle.
 */
export class LocaleCore extends JavaObject {
  /** @internal */
  readonly parts: LocaleParts;

  constructor(parts: LocaleParts) {
    super();
    this.parts = parts;
  }

  /** @internal */
  [IS_LOCALE](): void {}

  getLanguage(): string {
    return this.parts.language;
  }

  getScript(): string {
    return this.parts.script;
  }

  getCountry(): string {
    return this.parts.country;
  }

  getVariant(): string {
    return this.parts.variant;
  }

  /** Only en-US exists before Locale has loaded, and that class handles every other. */
  toLanguageTag(): string {
    return `${this.parts.language}-${this.parts.country}`;
  }

  override equals(other: unknown): boolean {
    if (!isLocale(other)) return false;
    const [a, b] = [this.parts, other.parts];
    return (
      a.language === b.language &&
      a.country === b.country &&
      a.script === b.script &&
      a.variant === b.variant &&
      a.extensions === b.extensions
    );
  }

  override hashCode(): number {
    const { language, script, country, variant, extensions } = this.parts;
    return (
      stringHash((language + script + country).replace(/[A-Z]/g, (letter) => letter.toLowerCase()) + variant) ^
      stringHash(extensions)
    );
  }

  override toString(): string {
    const { language, script, country, variant, extensions } = this.parts;
    if (!language && !country) return '';
    const suffix = [script, extensions].filter(Boolean).join('_');
    return (
      language +
      (country || variant || suffix ? `_${country}` : '') +
      (variant && `_${variant}`) +
      (suffix && `_#${suffix}`)
    );
  }
}

export const isLocale = (value: unknown): value is Locale =>
  typeof value === 'object' && value !== null && IS_LOCALE in value;

export function localeArg(value: unknown, method: string): Locale {
  if (!isLocale(value)) throw badArgument(value, method, 'a Locale');
  return value;
}
