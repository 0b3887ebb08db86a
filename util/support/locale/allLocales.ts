// Finds any locale's data in the generated tables.
import { Locale } from '../../Locale';
import { findSymbol } from './CurrencyCore';
import * as data from './data/locales';
import type { LocaleParts } from './LocaleCore';
import type { LocaleSource } from './localeData';
import { readNumberData, type NumberData } from './numberData';
import { currencyCodeOf, regionOf } from './regions';
import { canonicalParts, keywordOf } from './tags';

type Row = [numbers: number, systems: number, symbols: number, short: number, long: number, plurals: number];

/** The language under which the tables keep what a locale without data gets. */
const UNKNOWN = 'qaa';

let rowsByName: Map<string, Row> | undefined;
const numbersRead: NumberData[] = [];
const rowsOfLocales = new WeakMap<LocaleParts, Row>();

function readRows(): Map<string, Row> {
  const rows = new Map<string, Row>();
  for (const line of data.LOCALES) {
    const [indexes, ...names] = line.split(' ');
    const row = indexes.split(',').map(Number) as Row;
    for (const name of names) rows.set(name.replace('?', ''), row);
  }
  return rows;
}

/** Drops the variant and then the country until there is data. A script is never dropped: its data would be wrong. */
function findRow({ language, script, variant }: LocaleParts, country: string): Row {
  const rows = (rowsByName ??= readRows());
  // A language or a country can be any text, and must not pass for several parts.
  const parts = [language, script, country, variant].map((part) => part.replaceAll('_', '-'));
  for (let count = parts.length; count > 1; count--) {
    const name = parts.slice(0, count).join('_').replace(/_+$/, '');
    const row = (name || !(country || variant)) && rows.get(name);
    if (row) return row;
  }
  return rows.get(UNKNOWN)!;
}

function rowOf(parts: LocaleParts): Row {
  if (!rowsOfLocales.has(parts)) rowsOfLocales.set(parts, findRow(parts, regionOf(parts)));
  return rowsOfLocales.get(parts)!;
}

/** The JDK ignores `-u-rg` for the numbers of a locale that also chooses its digits. */
const countryOfNumbers = (parts: LocaleParts): string => (keywordOf(parts, 'nu') ? parts.country : regionOf(parts));

const patternRowOf = (parts: LocaleParts): Row =>
  countryOfNumbers(parts) === regionOf(parts) ? rowOf(parts) : findRow(parts, parts.country);

function numbers(parts: LocaleParts): NumberData {
  const system = keywordOf(parts, 'nu');
  const [own, systems] = patternRowOf(parts);
  const chosen = system && new RegExp(`\\b${system}:(\\d+)`).exec(`${data.SYSTEMS[systems]} ${data.USUAL_SYSTEMS}`);
  const index = chosen ? Number(chosen[1]) : own;
  return (numbersRead[index] ??= readNumberData(data.NUMBERS[index]));
}

function symbolIn(index: number, code: string): string {
  const changes = data.CURRENCY_SYMBOLS[index];
  const symbol = findSymbol(changes, code);
  return symbol === undefined && changes[0] !== '|' ? symbolIn(parseInt(changes), code) : symbol || code;
}

function englishNameOfPart(code: string): string {
  const at = data.ENGLISH_NAMES.indexOf(`|${code}:`);
  return at < 0 ? code : data.ENGLISH_NAMES.slice(at + code.length + 2, data.ENGLISH_NAMES.indexOf('|', at + 1));
}

export const allLocales: LocaleSource = {
  available: () =>
    data.LOCALES.flatMap((line) => line.split(' ').slice(1))
      .filter((name) => name[0] !== '?')
      .sort()
      .map((name) => {
        const [language, script = '', country = '', variant = ''] = name.split('_');
        return Locale.$withParts(canonicalParts({ language, script, country, variant, extensions: '' }));
      }),
  numbers,
  currencyPattern: (parts) => numbers(parts).patterns[keywordOf(parts, 'cf') === 'account' ? 3 : 2],
  currency: (parts) => (countryOfNumbers(parts) && currencyCodeOf(parts)) || undefined,
  currencySymbol: (parts, code) => symbolIn(rowOf(parts)[2], code),
  compact(parts, isLong) {
    const row = patternRowOf(parts);
    const indexes = data.COMPACT_LISTS[row[isLong ? 4 : 3]].split(',');
    return [indexes.map((index) => data.COMPACT_PATTERNS[Number(index)]), data.PLURAL_RULES[row[5]]];
  },
  englishName({ language, script, country, variant }) {
    const [first = '', ...rest] = [language, script, country, ...variant.split('_')]
      .filter(Boolean)
      .map(englishNameOfPart);
    return rest.length ? `${first} (${rest.join(', ')})` : first;
  },
};
