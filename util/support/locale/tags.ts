// Language tags, as BCP 47 defines them.
import {
  emptySubtag,
  incompleteExtension,
  incompletePrivateUse,
  invalidSubtag,
} from '../../../internal/messages/locale';
import { NO_PARTS, type LocaleParts } from './LocaleCore';

export const LANGUAGE = /^[a-z]{2,8}$/i;
export const SCRIPT = /^[a-z]{4}$/i;
export const REGION = /^([a-z]{2}|\d{3})$/i;
export const VARIANT = /^([a-z\d]{5,8}|\d[a-z\d]{3})$/i;
export const SINGLETON = /^[a-wyz]$/i;
export const EXTENSION_SUBTAG = /^[a-z\d]{2,8}$/i;
export const PRIVATE_SUBTAG = /^[a-z\d]{1,8}$/i;
export const UNICODE_KEY = /^[a-z\d]{2}$/i;
export const UNICODE_VALUE = /^[a-z\d]{3,8}$/i;

/** The tags that were registered before the syntax was fixed, each with the tag that Java reads in its place. */
const LEGACY_TAGS =
  'art-lojban:jbo cel-gaulish:xtg-x-cel-gaulish en-GB-oed:en-GB-x-oed i-ami:ami i-bnn:bnn i-default:en-x-i-default ' +
  'i-enochian:und-x-i-enochian i-hak:hak i-klingon:tlh i-lux:lb i-mingo:see-x-i-mingo i-navajo:nv i-pwn:pwn i-tao:tao ' +
  'i-tay:tay i-tsu:tsu no-bok:nb no-nyn:nn sgn-BE-FR:sfb sgn-BE-NL:vgt sgn-CH-DE:sgg zh-guoyu:cmn zh-hakka:hak ' +
  'zh-min:nan-x-zh-min zh-min-nan:nan zh-xiang:hsn';

export const lower = (text: string): string => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
export const upper = (text: string): string => text.replace(/[a-z]+/g, (run) => run.toUpperCase());
export const titled = (text: string): string => upper(text.slice(0, 1)) + lower(text.slice(1));

let legacyPairs: Map<string, string[]> | undefined;

function legacyTag(tag: string): string[] | undefined {
  legacyPairs ??= new Map(
    LEGACY_TAGS.split(' ')
      .map((pair) => pair.split(':'))
      .map((pair) => [lower(pair[0]), pair]),
  );
  return legacyPairs.get(lower(tag));
}

/** Extensions by their letter, and the Unicode extension by its parts. */
export type Extensions = Map<string, string>;

export interface UnicodeExtension {
  readonly attributes: Set<string>;
  readonly keywords: Map<string, string>;
}

/** Of two keywords with one key, the first counts. */
export function readUnicodeExtension(text = ''): UnicodeExtension {
  const [attributes, ...keywords] = `-${text}`.split(/-(?=[^-]{2}(?:-|$))/);
  const pairs = keywords.map((keyword): [string, string] => [keyword.slice(0, 2), keyword.slice(3)]);
  return { attributes: new Set(attributes.split('-').filter(Boolean)), keywords: new Map(pairs.reverse()) };
}

export function unicodeExtensionText({ attributes, keywords }: UnicodeExtension): string {
  const pairs = [...keywords].map((pair) => pair.filter(Boolean).join('-'));
  return [...[...attributes].sort(), ...pairs.sort()].join('-');
}

export function readExtensions(text: string): Extensions {
  const found = [...text.matchAll(/(?:^|-)(?:(x)-(.*)|(.)-(.*?)(?=-.-|$))/g)];
  return new Map(found.map((match) => [match[1] ?? match[3], match[2] ?? match[4]]));
}

/** In the order of their letters, with private use last. */
export function extensionsText(extensions: Extensions): string {
  const texts = [...extensions].filter(([, value]) => value).map(([key, value]) => `${key}-${value}`);
  return [...texts.filter((text) => text[0] !== 'x').sort(), ...texts.filter((text) => text[0] === 'x')].join('-');
}

const RENAMED_LANGUAGES = ['iw', 'ji', 'in'];
const currentName = (language: string): string => ['he', 'yi', 'id'][RENAMED_LANGUAGES.indexOf(language)] ?? language;

/** Puts each part in its case. Two old variants stand for extensions, and gain them if `addsImplied`. */
export function canonicalParts(given: LocaleParts, addsImplied = true): LocaleParts {
  const parts = {
    ...given,
    language: currentName(lower(given.language)),
    script: titled(given.script),
    country: upper(given.country),
  };
  const name = [parts.language, parts.script, parts.country, parts.variant].join();
  if (addsImplied)
    parts.extensions ||= name === 'ja,,JP,JP' ? 'u-ca-japanese' : name === 'th,,TH,TH' ? 'u-nu-thai' : '';
  return parts;
}

/** A variant that no tag can hold travels in the private-use extension, after `lvariant`. */
export function joinParts(base: LocaleParts, extensions: Extensions): LocaleParts {
  const [, rest, smuggled] = /^(?:(.*?)-)??lvariant-(.+)$/i.exec(extensions.get('x') ?? '') ?? [];
  const variant = [base.variant, smuggled?.replaceAll('-', '_')].filter(Boolean).join('_');
  const all = new Map(extensions).set('x', lower(smuggled ? (rest ?? '') : (extensions.get('x') ?? '')));
  return canonicalParts({ ...base, variant, extensions: extensionsText(all) });
}

export interface ParsedTag {
  readonly base: LocaleParts;
  readonly extensions: Extensions;
  /** Why and where reading stopped, if it stopped early. */
  readonly fault?: readonly [message: string, index: number];
}

/** Reads as much of a tag as is well formed. */
export function parseTag(tag: string): ParsedTag {
  const subtags = (legacyTag(tag)?.[1] ?? tag).split('-');
  let next = 0;
  let message: string | undefined;

  function take(shape: RegExp, most = 1): string[] {
    const start = next;
    while (next - start < most && shape.test(subtags[next] ?? '')) next++;
    return subtags.slice(start, next);
  }

  const extensions: Extensions = new Map();
  function takeExtension(keyShape: RegExp, valueShape: RegExp): boolean {
    const [key] = take(keyShape);
    if (!key) return false;
    const value = take(valueShape, Infinity).join('-');
    const letter = lower(key);
    if (!value) {
      next--;
      message = letter === 'x' ? incompletePrivateUse : incompleteExtension(key);
    } else if (!extensions.has(letter)) {
      const text = letter === 'x' ? value : lower(value);
      extensions.set(letter, letter === 'u' ? unicodeExtensionText(readUnicodeExtension(text)) : text);
    }
    return !message;
  }

  let base = NO_PARTS;
  const [language] = take(LANGUAGE);
  if (language) {
    const [extended] = take(/^[a-z]{3}$/i, 3);
    const [script, country, variant] = [take(SCRIPT), take(REGION), take(VARIANT, Infinity)].map((part) =>
      part.join('_'),
    );
    base = { language: extended ?? (language === 'und' ? '' : language), script, country, variant, extensions: '' };
    while (takeExtension(SINGLETON, EXTENSION_SUBTAG));
  }
  if (!message) takeExtension(/^x$/i, PRIVATE_SUBTAG);
  if (next === subtags.length) return { base, extensions };
  const index = subtags.slice(0, next).reduce((sum, subtag) => sum + subtag.length + 1, 0);
  return { base, extensions, fault: [message ?? (subtags[next] ? invalidSubtag(subtags[next]) : emptySubtag), index] };
}

export function partsOfTag(tag: string): LocaleParts {
  const { base, extensions } = parseTag(tag);
  return joinParts(base, extensions);
}

function leading(subtags: string[], shape: RegExp): string[] {
  const end = subtags.findIndex((subtag) => !shape.test(subtag));
  return subtags.splice(0, end < 0 ? subtags.length : end);
}

export function tagOf(parts: LocaleParts): string {
  const isNynorsk = parts.language === 'no' && parts.country === 'NO' && parts.variant === 'NY';
  const language = isNynorsk ? 'nn' : LANGUAGE.test(parts.language) ? parts.language : '';
  const subtags = isNynorsk ? [] : parts.variant.split('_');
  const variants = leading(subtags, VARIANT);
  const smuggled = leading(subtags, PRIVATE_SUBTAG);
  const extensions = readExtensions(parts.extensions);
  const privateUse = [extensions.get('x'), smuggled.length && 'lvariant', ...smuggled].filter(Boolean).join('-');
  extensions.delete('x');
  const middle = [
    parts.script,
    REGION.test(parts.country) && parts.country,
    ...variants,
    extensionsText(extensions),
  ].filter(Boolean);
  return [language || (middle.length || !privateUse ? 'und' : ''), ...middle, privateUse && `x-${privateUse}`]
    .filter(Boolean)
    .join('-');
}

export const keywordOf = ({ extensions }: LocaleParts, key: string): string | undefined =>
  extensions ? readUnicodeExtension(readExtensions(extensions).get('u')).keywords.get(key) : undefined;

/** For a well-formed tag. Variants keep their case, in the private-use extension too. */
export function foldedTag(tag: string): string {
  let part: 'base' | 'extension' | 'smuggled' = 'base';
  const subtags = tag.split('-').map((subtag, index) => {
    if (part === 'smuggled') return subtag;
    if (subtag === 'lvariant' && (part === 'extension' || !index)) part = 'smuggled';
    else if (subtag.length === 1) part = 'extension';
    if (part !== 'base' || !index) return lower(subtag);
    return VARIANT.test(subtag)
      ? subtag
      : SCRIPT.test(subtag)
        ? titled(subtag)
        : subtag.length === 2
          ? upper(subtag)
          : lower(subtag);
  });
  return legacyTag(tag)?.[0] ?? subtags.join('-');
}
