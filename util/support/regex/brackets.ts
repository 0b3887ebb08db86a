// Classes in brackets. Their items form a union, `&&` intersects all that is before it with all that is after, and `^`
// negates the whole.
import { badClassSyntax, badIntersection, illegalRange, unclosedClass } from '../../../internal/messages/regex';
import { CharSet, complementOf, intersectionOf, LATIN_1, unionOf } from './CharSet';
import { readEscapedCharacter, readEscapedSet } from './escapes';
import { literalInClass, rangeInClass } from './folding';
import { END, type Scanner } from './Scanner';

/** At either end of a range, `\v` is the vertical tab and not a set. */
const VERTICAL_TAB = 0x0b;

function readRangeEnd(scanner: Scanner): number {
  const character = scanner.take();
  if (character !== '\\') {
    scanner.peek();
    return character.codePointAt(0) ?? 0;
  }
  const letter = scanner.takeRaw();
  if (letter === 'v') return VERTICAL_TAB;
  return /[dhsw]|V/i.test(letter) ? -1 : readEscapedCharacter(scanner, letter);
}

/** Reads a character, a range or an escaped set. A lone character is given as its code point. */
function readItem(scanner: Scanner): CharSet | number {
  if (scanner.raw() === '\\' && /[dhpsvw]/i.test(scanner.raw(1)) && scanner.raw(1) + scanner.raw(2) !== 'v-') {
    scanner.takeRaw();
    return readEscapedSet(scanner, scanner.takeRaw())!;
  }
  const first = readRangeEnd(scanner);
  if (scanner.peek() !== '-' || scanner.raw(1) === '[' || scanner.raw(1) === ']') return first;
  scanner.takeRaw();
  const last = readRangeEnd(scanner);
  if (last < first) throw scanner.error(illegalRange);
  return rangeInClass(first, last, scanner.flags);
}

/** Reads the operand after `&&`, which may be empty. */
function readRightOperand(scanner: Scanner): CharSet | undefined {
  const parts: CharSet[] = [];
  while (scanner.peek() !== ']' && scanner.peek() !== '&') {
    parts.push(scanner.takeIf('[') ? readBrackets(scanner) : readItems(scanner));
  }
  return parts.length ? unionOf(parts) : undefined;
}

/** Reads up to a closing bracket. One that comes first is a member. */
function readItems(scanner: Scanner): CharSet {
  scanner.enter();
  let items: CharSet[] = [];
  /** Lone characters of Latin-1, which the JDK counts as one item, and lets stand on both sides of `&&`. */
  const singles: CharSet[] = [];
  let hasNewSingles = false;
  let lastItem: CharSet | undefined;
  let intersections = 0;

  for (let next = scanner.peek(); next !== ']' || !(items.length || hasNewSingles); next = scanner.peek()) {
    if (next === END) throw scanner.error(unclosedClass);
    if (takeAmpersands(scanner)) {
      const right = readRightOperand(scanner);
      if (hasNewSingles && items.push(liveUnionOf(singles)) === 1) lastItem = items[0];
      hasNewSingles = false;
      // With nothing after `&&`, the JDK takes the item before it once more.
      lastItem = right ?? lastItem;
      if (items.length ? !lastItem : !right) throw scanner.error(items.length ? badIntersection : badClassSyntax);
      items = [items.length ? intersectionOf([unionOf(items), lastItem!]) : right!];
      intersections++;
      scanner.enter();
      continue;
    }
    const item = next === '[' && scanner.takeIf('[') ? readBrackets(scanner) : readItem(scanner);
    const set = typeof item === 'number' ? literalInClass(item, scanner.flags) : item;
    const isSingle = set !== item && set.reach === LATIN_1;
    (isSingle ? singles : items).push(set);
    hasNewSingles ||= isSingle;
    lastItem = isSingle ? undefined : set;
  }
  for (; intersections >= 0; intersections--) scanner.leave();
  return unionOf(hasNewSingles ? [...items, ...singles] : items);
}

/** A union that also holds the sets added to the list later. */
const liveUnionOf = (sets: readonly CharSet[]): CharSet =>
  new CharSet((point) => sets.some((set) => set.test(point)), LATIN_1);

function takeAmpersands(scanner: Scanner): boolean {
  if (!scanner.takeIf('&')) return false;
  if (scanner.takeIf('&')) return true;
  // Where blanks are ignored, one after a lone `&` makes the JDK lose the `&`.
  scanner.position--;
  scanner.peek();
  return false;
}

/** Reads a class, after its opening bracket. */
export function readBrackets(scanner: Scanner): CharSet {
  const isNegated = scanner.raw() === '^' && scanner.takeIf('^');
  const set = readItems(scanner);
  scanner.takeRaw();
  scanner.peek();
  return isNegated ? complementOf(set) : set;
}
