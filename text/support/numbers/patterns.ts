// Reads and writes DecimalFormat's patterns.
import * as messages from '../../../internal/messages/numberFormat';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { checkTextLength } from '../../../lang/support/arithmetic/limits';
import { groupDigits } from '../../../util/support/locale/digits';
import { expand, type Affix } from './affixes';
import { characterOf, DOUBLE_FRACTION_DIGITS, groupingOf, pointOf, type Settings, type Signs } from './settings';

/** The characters that mean something in a pattern. A localized pattern has others in their places. */
const STANDARD = '#0,.;%\u2030-\xa4';

/** The sign for each character of STANDARD, with its marks of direction, and the exponent's. */
type Alphabet = [signs: readonly string[], exponent: string];

function alphabetOf(signs: Signs, isLocalized: boolean): Alphabet {
  if (!isLocalized) return [[...STANDARD], 'E'];
  const { digit, zero, grouping, decimal, separator, percent, perMille, minus, exponent } = signs;
  return [[digit, zero, grouping, decimal, separator, percent, perMille, minus, '\xa4'], exponent];
}

interface Subpattern {
  /** The templates of the prefix and the suffix. */
  readonly affixes: [string, string];
  /** In standard characters, without the exponent. */
  number: string;
  exponentDigits: number;
  multiplier: number;
  isMoney: boolean;
  endsInQuote: boolean;
  /** Where the negative subpattern starts, if one follows. */
  next?: number;
}

type Fail = (fault: string) => never;

/** The digits of a negative subpattern mean nothing, and are skipped unchecked. */
function scan(
  pattern: string,
  start: number,
  isNegative: boolean,
  [signs, exponent]: Alphabet,
  fail: Fail,
): Subpattern {
  const characters = signs.map(characterOf);
  const found: Subpattern = {
    affixes: ['', ''],
    number: '',
    exponentDigits: 0,
    multiplier: 1,
    isMoney: false,
    endsInQuote: false,
  };
  const meaningAt = (index: number): string | undefined => STANDARD[characters.indexOf(pattern[index])];
  let side = 0;
  let isInNumber = false;
  let hasZero = false;
  let hasOptionalTail = false;
  let hasPoint = false;
  for (let index = start; index < pattern.length; index++) {
    const character = pattern[index];
    const meaning = found.endsInQuote ? undefined : meaningAt(index);
    if (meaning && '#0,.'.includes(meaning)) {
      side = 1;
      isInNumber = true;
      if (isNegative) continue;
      if (meaning === '0' && hasOptionalTail) fail(messages.UNEXPECTED_ZERO);
      if (meaning === '.' && hasPoint) fail(messages.MULTIPLE_POINTS);
      hasZero ||= meaning === '0';
      hasOptionalTail ||= hasZero && meaning === '#';
      hasPoint ||= meaning === '.';
      found.number += meaning;
    } else if (isInNumber && pattern.startsWith(exponent, index)) {
      index += Math.max(exponent.length - 1, 0);
      if (isNegative) continue;
      if (found.exponentDigits) fail(messages.MULTIPLE_EXPONENTS);
      for (; meaningAt(index + 1) === '0'; index++) found.exponentDigits++;
      if (!/[#0]/.test(found.number) || !found.exponentDigits) fail(messages.MALFORMED_EXPONENT);
      isInNumber = false;
    } else {
      isInNumber = false;
      const isDoubled = (character === "'" || meaning === '\xa4') && pattern[index + 1] === character;
      if (isDoubled) index++;
      if (character === "'") {
        if (isDoubled) found.affixes[side] += "''";
        else found.endsInQuote = !found.endsInQuote;
      } else if (meaning === ';') {
        if (!side || isNegative) fail(messages.unquoted(character));
        found.next = index + 1;
        break;
      } else {
        if (meaning === '%' || meaning === '\u2030') {
          if (found.multiplier !== 1) fail(messages.MULTIPLE_PERCENTS);
          found.multiplier = meaning === '%' ? 100 : 1000;
        }
        found.isMoney ||= meaning === '\xa4';
        found.affixes[side] += meaning ? `'${isDoubled ? '$' : meaning}` : character;
      }
    }
  }
  if (found.endsInQuote) fail(messages.MALFORMED);
  // The JDK takes a currency sign and a quoted one after it for the doubled sign.
  for (const at of [0, 1])
    found.affixes[at] = found.affixes[at].replace(/'.\xa4?/g, (run) => (run === "'\xa4\xa4" ? "'$" : run));
  return found;
}

const zerosIn = (digits: string): number => digits.replace(/#/g, '').length;

function readNumber({ number, exponentDigits }: Subpattern, fail: Fail): Partial<Settings> {
  let digits = number.replace(/,/g, '');
  // A pattern with a point and no zero needs one digit: the last before the point, or else the first after it.
  if (!digits.includes('0')) digits = digits.replace(/#\.|^\.#/, (pair) => pair.replace('#', '0'));
  // Java counts a group up to the point, so a comma that follows the point leaves it empty.
  const group = /,([#0]*)(\.[#0]*)?$/.exec(number);
  if (!/^#*0*(\.0*#*)?$/.test(digits) || (group && (!group[1] || /\..*,/.test(number)))) fail(messages.MALFORMED);
  const [whole, fraction] = digits.split('.') as [string, string?];
  return {
    minInteger: zerosIn(whole),
    maxInteger: exponentDigits ? whole.length : 2 ** 31 - 1,
    minFraction: zerosIn(fraction ?? ''),
    maxFraction: fraction?.length ?? 0,
    isGrouped: group !== null,
    groupingSize: group?.[1].length ?? 0,
    alwaysShowsPoint: fraction === '' || (fraction !== undefined && !whole),
  };
}

export function applyPattern(settings: Settings, pattern: string, isLocalized: boolean): void {
  const fail: Fail = (fault) => {
    throw new IllegalArgumentException(messages.badPattern(fault, pattern));
  };
  const alphabet = alphabetOf(settings.signs, isLocalized);
  const positive = scan(pattern, 0, false, alphabet, fail);
  const { affixes, exponentDigits, multiplier, next = 0 } = positive;
  // The empty pattern lifts the limits, and leaves the rest as it is.
  const number = pattern
    ? { ...readNumber(positive, fail), multiplier }
    : {
        minInteger: 0,
        maxInteger: 2 ** 31 - 1,
        minFraction: 0,
        maxFraction: DOUBLE_FRACTION_DIGITS,
        alwaysShowsPoint: false,
      };
  // Without a negative subpattern, the JDK reads the positive one again in its place.
  const negative = next < pattern.length ? scan(pattern, next, true, alphabet, fail) : positive;
  const isPlain = negative.affixes.every((template, side) => template === affixes[side]);
  const templates = [...affixes, ...(isPlain ? [`'-${affixes[0]}`, affixes[1]] : negative.affixes)];
  Object.assign(settings, number, {
    exponentDigits,
    isMoney: positive.isMoney || negative.isMoney,
    affixes: templates.map((template) => expand(template, settings.signs)),
  });
}

const MAX_KEPT = 100;
const keptSettings = new WeakMap<Signs, Map<string, Settings>>();

/** Applies a pattern to new settings. Java programs often make a format for each number, so the results are kept. */
export function settingsFor(fresh: Settings, pattern: string): Settings {
  let kept = keptSettings.get(fresh.signs);
  if (!kept || kept.size > MAX_KEPT) keptSettings.set(fresh.signs, (kept = new Map()));
  if (!kept.has(pattern)) {
    applyPattern(fresh, pattern, false);
    kept.set(pattern, fresh);
  }
  return { ...kept.get(pattern)! };
}

function repeated(character: string, count: number): string {
  checkTextLength(count);
  return character.repeat(count);
}

function numberText(settings: Settings): string {
  const { minInteger, maxInteger, minFraction, maxFraction, groupingSize, exponentDigits } = settings;
  const places = exponentDigits ? maxInteger : Math.max(groupingSize, minInteger) + 1;
  const whole = repeated('#', places - minInteger) + repeated('0', minInteger);
  const point = maxFraction || settings.alwaysShowsPoint ? '.' : '';
  const fraction = repeated('0', minFraction) + repeated('#', maxFraction - minFraction);
  return groupDigits(whole, settings.isGrouped ? groupingSize : 0, ',') + point + fraction;
}

export function patternOf(settings: Settings, isLocalized: boolean): string {
  const { signs, exponentDigits } = settings;
  const [characters, exponent] = alphabetOf(signs, isLocalized);
  const localized = (standard: string): string =>
    standard === '.'
      ? pointOf(settings)
      : standard === ','
        ? groupingOf(settings)
        : characters[STANDARD.indexOf(standard)];
  function quoted(text: string): string {
    const body = text.replace(/'/g, "''");
    return characters.some((each) => text.includes(each)) ? `'${body}'` : body;
  }
  const affixText = ({ text, template }: Affix): string =>
    template?.replace(/'(.)|[^']+/g, (run, sign?: string) =>
      !sign ? quoted(run) : sign === '$' ? '\xa4\xa4' : (localized(sign) ?? run),
    ) ?? quoted(text);

  const digits = numberText(settings);
  const number =
    (isLocalized ? digits.replace(/./g, localized) : digits) +
    (exponentDigits ? exponent + repeated(characters[1], exponentDigits) : '');
  const [prefix, suffix, minusPrefix, minusSuffix] = settings.affixes;
  const isSame = (minus: Affix, plus: Affix, sign: string, signTemplate: string): boolean =>
    plus.template === undefined
      ? minus.template === undefined && minus.text === sign + plus.text
      : minus.template === signTemplate + plus.template;
  const hasPlainMinus = isSame(minusSuffix, suffix, '', '') && isSame(minusPrefix, prefix, signs.minus, "'-");
  const positive = affixText(prefix) + number + affixText(suffix);
  return hasPlainMinus
    ? positive
    : positive + localized(';') + affixText(minusPrefix) + number + affixText(minusSuffix);
}
