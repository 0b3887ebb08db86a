// CLDR's plural rules, such as 'one:n % 10 = 1 and n % 100 != 11;few:n = 2..4', as the JDK applies them: `n` and `i`
// are both the number, fraction and all, and every other operand is 0, or NaN if the number is infinite.
import { badPluralRules, longPluralRules, repeatedPluralRule } from '../../../internal/messages/numberFormat';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';

export type PluralRules = (value: number) => string;

const MAX_LENGTH = 2048;
const RELATION = /^\s*([niftvwe])\s*(?:%\s*(\d+)\s*)?(!?)=\s*(\d+(?:\.\.\d+)?(?:,\d+(?:\.\.\d+)?)*)\s*$/;

function readRelation(text: string, fail: () => never): (value: number) => boolean {
  const [, operand, modulus, not, list] = RELATION.exec(text) ?? fail();
  const ranges = list.split(',').map((range) => range.split('..').map(Number));
  const isValue = 'ni'.includes(operand);
  return (value) => {
    const whole = isValue ? value : value === Infinity ? NaN : 0;
    const tested = modulus ? whole % Number(modulus) : whole;
    return ranges.some((range) => tested >= range[0] && tested <= range[range.length - 1]) === !not;
  };
}

export function readPluralRules(rules: string): PluralRules {
  if (rules.length > MAX_LENGTH) throw new IllegalArgumentException(longPluralRules);
  const conditions = new Map<string, string>();
  const tests = rules.split(';').flatMap((rule) => {
    const fail = (): never => {
      throw new IllegalArgumentException(badPluralRules(rule));
    };
    if (/^\s*(other:\s*)?$/.test(rule)) return [];
    const [, category, condition] = /^(zero|one|two|few|many):(.*)$/.exec(rule.trim()) ?? fail();
    const alternatives = condition.split('or').map((all) => all.split('and').map((each) => readRelation(each, fail)));
    const earlier = conditions.get(category);
    if (earlier) throw new IllegalArgumentException(repeatedPluralRule(category, earlier, condition));
    conditions.set(category, condition);
    return { category, alternatives };
  });
  return (value) =>
    tests.find(({ alternatives }) => alternatives.some((all) => all.every((holds) => holds(value))))?.category ??
    'other';
}
