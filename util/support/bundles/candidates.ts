// The locales whose bundles stand in for a locale's own, the most specific first.
import { Locale } from '../../Locale';
import { NO_PARTS, type LocaleParts } from '../locale/LocaleCore';
import { canonicalParts } from '../locale/tags';

const CHINESE_SCRIPTS = new Map(Object.entries({ CN: 'Hans', SG: 'Hans', TW: 'Hant', HK: 'Hant', MO: 'Hant' }));
const CHINESE_COUNTRIES = new Map(Object.entries({ Hans: 'CN', Hant: 'TW' }));

/** Drops the variant piece by piece, and then the country. */
function narrowings(parts: LocaleParts): LocaleParts[] {
  const { country, variant } = parts;
  const ends = variant ? [variant.length, ...[...variant.matchAll(/_/g)].map(({ index }) => index).reverse()] : [];
  return [
    ...ends.map((end) => ({ ...parts, variant: variant.slice(0, end) })),
    ...(country ? [{ ...parts, variant: '' }] : []),
    { ...parts, country: '', variant: '' },
  ];
}

/** First with the script and then without it. The root locale is left out. */
function chain(parts: LocaleParts): LocaleParts[] {
  const country = parts.country || (parts.language === 'zh' && CHINESE_COUNTRIES.get(parts.script)) || '';
  const plain = narrowings({ ...parts, script: '', country });
  return [...(parts.script ? narrowings(parts) : []), ...(parts.language ? plain : plain.slice(0, -1))];
}

/** Norwegian has a code for each of its two written forms, and an older one for both. */
function chainWithAliases(parts: LocaleParts): LocaleParts[] {
  const { language, script, country, variant } = parts;
  if (language === 'no' && country === 'NO' && variant === 'NY') {
    return chainWithAliases({ ...parts, language: 'nn', variant: '' });
  }
  if (language === 'nn')
    return [...chain(parts), ...chain({ ...NO_PARTS, language: 'no', country: 'NO', variant: 'NY' })];
  if (language === 'no' || language === 'nb') {
    return chain(parts).flatMap((each) => [each, { ...each, language: language === 'no' ? 'nb' : 'no' }]);
  }
  return chain(language === 'zh' && !script ? { ...parts, script: CHINESE_SCRIPTS.get(country) ?? '' } : parts);
}

export const candidatesFor = (locale: Locale): Locale[] =>
  [...chainWithAliases({ ...locale.parts, extensions: '' }), NO_PARTS].map((parts) =>
    Locale.$withParts(canonicalParts(parts)),
  );
