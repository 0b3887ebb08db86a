import { illFormed } from '../../../internal/messages/locale';
import { charArg, nullableStringArg, stringArg } from '../../../lang/support/arguments/arguments';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { IllformedLocaleException } from '../../IllformedLocaleException';
import type { Locale } from '../../Locale';
import { initialLocale } from './defaults';
import { localeArg, NO_PARTS, type LocaleParts } from './LocaleCore';
import * as tags from './tags';

const METHOD = 'Locale.Builder';

function checked(value: string, shape: RegExp, part: string): string {
  if (!shape.test(value)) throw new IllformedLocaleException(illFormed(part, value), 0);
  return value;
}

/** Null and the empty string clear a part. */
function optional(value: unknown, shape: RegExp, part: string): string {
  const text = nullableStringArg(value, METHOD);
  return text ? checked(text, shape, part) : '';
}

/** Gives the subtags joined by hyphens. The message names the whole text, or else the subtag at fault. */
function checkedSubtags(text: string, shape: RegExp, part: string, namesWhole: boolean, separator = /[-_]/): string {
  let index = 0;
  for (const subtag of text.split(separator)) {
    if (!shape.test(subtag)) throw new IllformedLocaleException(illFormed(part, namesWhole ? text : subtag), index);
    index += subtag.length + 1;
  }
  return text.replaceAll('_', '-');
}

const checkedVariant = (variant: string): string =>
  variant && checkedSubtags(variant, tags.VARIANT, 'variant', true).replaceAll('-', '_');

/** Makes a locale from parts, and unlike Locale's constructor checks each against BCP 47. */
export class LocaleBuilder extends JavaObject {
  static {
    declareClass(this, 'java.util.Locale$Builder');
  }

  private base: LocaleParts = NO_PARTS;
  private extensions: tags.Extensions = new Map();

  private change(part: Partial<LocaleParts>): this {
    this.base = { ...this.base, ...part };
    return this;
  }

  private changeUnicode(change: (extension: tags.UnicodeExtension) => void): this {
    const extension = tags.readUnicodeExtension(this.extensions.get('u'));
    change(extension);
    this.extensions.set('u', tags.unicodeExtensionText(extension));
    return this;
  }

  setLocale(locale: Locale): this {
    const parts = { ...localeArg(locale, METHOD).parts };
    // Three old locales have variants that are ill-formed, and whose meaning a language or an extension now carries.
    const name = [parts.language, parts.country, parts.variant].join();
    if (['ja,JP,JP', 'th,TH,TH', 'no,NO,NY'].includes(name)) parts.variant = '';
    if (name === 'no,NO,NY') parts.language = 'nn';
    optional(parts.language, tags.LANGUAGE, 'language');
    optional(parts.country, tags.REGION, 'region');
    // Unlike setVariant, this takes no hyphen for a separator.
    if (parts.variant) checkedSubtags(parts.variant, tags.VARIANT, 'variant', true, /_/);
    this.base = parts;
    this.extensions = tags.readExtensions(parts.extensions);
    return this;
  }

  setLanguageTag(tag: string): this {
    const { base, extensions, fault } = tags.parseTag(stringArg(tag, METHOD));
    if (fault) throw new IllformedLocaleException(...fault);
    this.base = base;
    this.extensions = extensions;
    return this;
  }

  setLanguage(language: string | null): this {
    return this.change({ language: optional(language, tags.LANGUAGE, 'language') });
  }

  setScript(script: string | null): this {
    return this.change({ script: optional(script, tags.SCRIPT, 'script') });
  }

  setRegion(region: string | null): this {
    return this.change({ country: optional(region, tags.REGION, 'region') });
  }

  setVariant(variant: string | null): this {
    return this.change({ variant: checkedVariant(nullableStringArg(variant, METHOD) ?? '') });
  }

  setExtension(key: string, value: string | null): this {
    const letter = tags.lower(checked(charArg(key, METHOD), /[a-z]/i, 'extension key'));
    const given = nullableStringArg(value, METHOD) ?? '';
    const text =
      given &&
      checkedSubtags(given, letter === 'x' ? tags.PRIVATE_SUBTAG : tags.EXTENSION_SUBTAG, 'extension value', false);
    this.extensions.set(letter, letter === 'x' ? text : tags.lower(text));
    return letter === 'u' ? this.changeUnicode(() => {}) : this;
  }

  /** A null type removes the keyword. */
  setUnicodeLocaleKeyword(key: string, type: string | null): this {
    const name = tags.lower(checked(stringArg(key, METHOD), tags.UNICODE_KEY, 'Unicode locale keyword key'));
    const given = nullableStringArg(type, METHOD);
    if (given === null) return this.changeUnicode(({ keywords }) => keywords.delete(name));
    if (given) checkedSubtags(given, tags.UNICODE_VALUE, 'Unicode locale keyword type', true);
    return this.changeUnicode(({ keywords }) => keywords.set(name, tags.lower(given)));
  }

  addUnicodeLocaleAttribute(attribute: string): this {
    const name = checked(stringArg(attribute, METHOD), tags.UNICODE_VALUE, 'Unicode locale attribute');
    return this.changeUnicode(({ attributes }) => attributes.add(tags.lower(name)));
  }

  removeUnicodeLocaleAttribute(attribute: string): this {
    const name = checked(stringArg(attribute, METHOD), tags.UNICODE_VALUE, 'Unicode locale attribute');
    return this.changeUnicode(({ attributes }) => attributes.delete(tags.lower(name)));
  }

  clear(): this {
    return this.change(NO_PARTS).clearExtensions();
  }

  clearExtensions(): this {
    this.extensions = new Map();
    return this;
  }

  build(): Locale {
    // Locale imports this file, so the class is reached through an instance.
    return (initialLocale().constructor as typeof Locale).$withParts(tags.joinParts(this.base, this.extensions));
  }
}
