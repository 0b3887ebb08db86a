// What a locale's writers mean by each separator.
import type { Locale } from '../../../util/Locale';
import { sourceFor } from '../../../util/support/locale/localeData';
import { numberDataOf } from '../../../util/support/locale/numberData';
import { plainText } from './characters';

export interface Conventions {
  /** The decimal separators, with the locale's usual one first. */
  readonly points: string;
  readonly groupings: string;
  readonly groupingSize: number;
}

/** These mean the same in every locale. The last of each is Arabic. */
const POINTS = '\u066b';
const GROUPINGS = " '\u066c";

const conventionsOfLocales = new WeakMap<Locale, Conventions>();

function readConventions(locale: Locale): Conventions {
  const own = numberDataOf(locale);
  // Where a locale has digits of its own, people also type Latin ones, with the separators that go with those.
  const extensions = `u-nu-latn${/-rg-\w+/.exec(locale.parts.extensions) ?? ''}`;
  const latin = sourceFor(locale)?.numbers({ ...locale.parts, extensions }) ?? own;
  const points = plainText(own.decimal + own.moneyDecimal + latin.decimal) + POINTS;
  const groupings = plainText(own.grouping + own.moneyGrouping + latin.grouping) + GROUPINGS;
  return { points, groupings, groupingSize: own.groupingSize };
}

export function conventionsOf(locale: Locale): Conventions {
  if (!conventionsOfLocales.has(locale)) conventionsOfLocales.set(locale, readConventions(locale));
  return conventionsOfLocales.get(locale)!;
}
