import * as messages from '../../../internal/messages/regex';
import { anchorFor, graphemeBoundary } from './anchors';
import { readBrackets } from './brackets';
import { CharSet, reachOf, WIDE } from './CharSet';
import { readEscapedCharacter, readEscapedSet } from './escapes';
import { DOTALL, INLINE_FLAGS, isLineTerminator, LITERAL } from './flags';
import { literalAlone, literalInRun } from './folding';
import { Extent } from './measure';
import { END, isDigit, Scanner } from './Scanner';
import { backReference, CLUSTER } from './steps';
import { UNBOUNDED, type Node, type Repeat, type Tree } from './tree';

const isQuantifier = (character: string): boolean => character !== END && '?*+{'.includes(character);

const isWide = (point: number): boolean => reachOf(point, point) === WIDE;

const sequenceOf = (parts: Node[]): Node => (parts.length === 1 ? parts[0] : { kind: 'sequence', parts });

class Parser {
  private groupCount = 0;
  private readonly names = new Map<string, number>();
  private hasBackReferences = false;
  /** Where the pattern last has a surrogate, alone or in a pair. */
  private lastWideIndex = -1;
  private hasWideSets = false;

  constructor(private readonly scanner: Scanner) {
    scanner.characters.forEach((character, index) => {
      if (isWide(character.codePointAt(0)!)) this.lastWideIndex = index;
    });
  }

  treeOf(root: Node): Tree {
    const { groupCount, names, hasBackReferences, scanner } = this;
    const skipsPairs = this.hasWideSets || this.lastWideIndex >= 0;
    return { root, groupCount, names, hasBackReferences, skipsPairs, flags: scanner.flags };
  }

  readPattern(): Node {
    const { scanner } = this;
    const root = this.readChoice();
    if (scanner.peek() === ')') throw scanner.error(messages.unmatchedParenthesis);
    if (scanner.position <= scanner.characters.length) return root;
    throw scanner.error(scanner.characters.at(-1) === '\\' ? messages.trailingBackslash : messages.internalError);
  }

  literals(points: readonly number[]): Node[] {
    return points.map((point) => ({ kind: 'set', set: literalInRun(point, this.scanner.flags) }));
  }

  private readChoice(): Node {
    const parts = [this.readSequence()];
    while (this.scanner.takeIf('|')) parts.push(this.readSequence());
    return parts.length === 1 ? parts[0] : { kind: 'choice', parts };
  }

  private readSequence(): Node {
    const { scanner } = this;
    const parts: Node[] = [];
    const run: number[] = [];
    const endRun = (): void => {
      if (run.length === 1) parts.push(this.setNode(literalAlone(run[0], scanner.flags)));
      else for (const literal of this.literals(run)) parts.push(literal);
      run.length = 0;
    };
    for (let next = scanner.peek(); next !== END && next !== '|' && next !== ')'; next = scanner.peek()) {
      // A group may change the flags that the run is read with.
      if (next === '(') endRun();
      const atom = this.readAtom();
      if (atom === undefined) continue;
      if (typeof atom === 'number' && !isQuantifier(scanner.peek())) {
        run.push(atom);
        continue;
      }
      endRun();
      parts.push(this.readRepeat(typeof atom === 'number' ? this.setNode(literalAlone(atom, scanner.flags)) : atom));
    }
    endRun();
    return sequenceOf(parts);
  }

  private setNode(set: CharSet): Node {
    this.hasWideSets ||= set.reach === WIDE;
    return { kind: 'set', set };
  }

  /** Gives a literal as its code point, and nothing for a group that only sets flags. */
  private readAtom(): Node | number | undefined {
    const { scanner } = this;
    const { flags } = scanner;
    // A count with nothing before it repeats the empty string.
    if (scanner.raw() === '{') return sequenceOf([]);
    const character = scanner.takeRaw();
    if (isQuantifier(character)) {
      scanner.peek();
      throw scanner.error(messages.danglingQuantifier(character));
    }
    if (character === '(') return this.readGroup();
    if (character === '[') return this.setNode(readBrackets(scanner));
    if (character === '\\') return this.readEscape(scanner.takeRaw());
    if (character === '^' || character === '$') return anchorFor(character, flags);
    if (character !== '.') return character.codePointAt(0);
    return { kind: 'set', set: new CharSet((point) => (flags & DOTALL) !== 0 || !isLineTerminator(point, flags)) };
  }

  private readEscape(letter: string): Node | number {
    const { scanner } = this;
    if (letter === 'R') return { kind: 'lineBreak' };
    if (letter === 'X') return CLUSTER;
    if (letter === 'k' || (isDigit(letter) && letter !== '0')) {
      this.hasBackReferences = true;
      return backReference(letter === 'k' ? this.readNamedReference() : this.readReference(+letter), scanner.flags);
    }
    if (letter === 'b' && scanner.peek() === '{' && scanner.raw(1) === 'g') {
      scanner.position += 2;
      if (scanner.take() !== '}') throw scanner.error(messages.unsupportedEscape);
      return graphemeBoundary;
    }
    if (/[ABGZbz]/.test(letter)) return anchorFor(letter, scanner.flags);
    const set = readEscapedSet(scanner, letter);
    return set ? this.setNode(set) : readEscapedCharacter(scanner, letter);
  }

  /** A further digit belongs to the number only if such a group has been opened. */
  private readReference(firstDigit: number): number {
    const { scanner } = this;
    let index = firstDigit;
    while (isDigit(scanner.peek()) && index * 10 + +scanner.raw() <= this.groupCount)
      index = index * 10 + +scanner.take();
    return index;
  }

  private readNamedReference(): number {
    if (this.scanner.take() !== '<') throw this.scanner.error(messages.nameExpected);
    const name = this.readName();
    if (!this.names.has(name)) throw this.scanner.error(messages.undefinedName(name));
    return this.names.get(name)!;
  }

  private readName(): string {
    const { scanner } = this;
    let name = scanner.take();
    if (!/[a-zA-Z]/.test(name)) throw scanner.error(messages.badNameStart);
    while (/[a-zA-Z0-9]/.test(scanner.peek())) name += scanner.take();
    if (scanner.take() !== '>') throw scanner.error(messages.unclosedName);
    return name;
  }

  private readGroup(): Node | undefined {
    const { scanner } = this;
    const outerFlags = scanner.flags;
    const wrap = scanner.takeIf('?') ? this.readGroupType() : this.group(++this.groupCount);
    if (!wrap) return undefined;
    scanner.enter();
    const group = wrap(this.readChoice());
    scanner.leave();
    if (scanner.take() !== ')') throw scanner.error(messages.unclosedGroup);
    scanner.flags = outerFlags;
    return group;
  }

  private group(index: number): (body: Node) => Node {
    return (body) => ({ kind: 'group', index, body });
  }

  /** Reads what follows `(?`, and gives what makes the group from its body. */
  private readGroupType(): ((body: Node) => Node) | undefined {
    const { scanner } = this;
    const type = scanner.takeRaw();
    if (type === ':') return this.group(0);
    if (type === '>') return (body) => ({ kind: 'atomic', body });
    if (type === '=' || type === '!') return (body) => ({ kind: 'look', body, isNegated: type === '!' });
    if (type === '$' || type === '@') throw scanner.error(messages.unknownGroupType);
    if (type !== '<') {
      scanner.position--;
      return this.readFlags() ? this.group(0) : undefined;
    }
    if (scanner.peek() === '=' || scanner.peek() === '!') return this.lookBehind(scanner.take() === '!');
    const name = this.readName();
    if (this.names.has(name)) throw scanner.error(messages.duplicateName(name));
    this.names.set(name, ++this.groupCount);
    return this.group(this.groupCount);
  }

  private lookBehind(isNegated: boolean): (body: Node) => Node {
    const inCodePoints = this.lastWideIndex >= this.scanner.position;
    return (body) => {
      const { least, most, isBounded } = Extent.of(body);
      if (!isBounded) throw this.scanner.error(messages.unboundedLookBehind);
      return { kind: 'look', body, isNegated, behind: { least, most, inCodePoints } };
    };
  }

  /** Applies flags such as `i-s`, and tells whether a body follows. */
  private readFlags(): boolean {
    const { scanner } = this;
    while (INLINE_FLAGS[scanner.peek()]) scanner.flags |= INLINE_FLAGS[scanner.takeRaw()]!;
    if (scanner.takeIf('-')) while (INLINE_FLAGS[scanner.peek()]) scanner.flags &= ~INLINE_FLAGS[scanner.takeRaw()]!;
    const end = scanner.take();
    if (end !== ':' && end !== ')') throw scanner.error(messages.unknownModifier);
    return end === ':';
  }

  private readRepeat(body: Node): Node {
    const { scanner } = this;
    if (!isQuantifier(scanner.peek())) return body;
    const quantifier = scanner.takeRaw();
    const [min, max] =
      quantifier === '{' ? this.readCounts() : [Number(quantifier === '+'), quantifier === '?' ? 1 : null];
    const mode: Repeat['mode'] = scanner.takeIf('?') ? 'lazy' : scanner.takeIf('+') ? 'possessive' : 'greedy';
    return { kind: 'repeat', body, min, max: max ?? UNBOUNDED, mode, isOpen: max === null };
  }

  private readCounts(): [min: number, max: number | null] {
    const { scanner } = this;
    if (!isDigit(scanner.raw())) {
      scanner.takeRaw();
      throw scanner.error(messages.illegalRepetition);
    }
    const min = this.readCount();
    const max = !scanner.takeIf(',') ? min : scanner.peek() === '}' ? null : this.readCount();
    if (scanner.take() !== '}') throw scanner.error(messages.unclosedCount);
    if (max !== null && max < min) throw scanner.error(messages.illegalRepetitionRange);
    return [min, max];
  }

  private readCount(): number {
    let count = 0;
    while (isDigit(this.scanner.peek())) {
      count = count * 10 + +this.scanner.take();
      if (count > UNBOUNDED) throw this.scanner.error(messages.illegalRepetitionRange);
    }
    return count;
  }
}

export function parse(source: string, flags: number): Tree {
  const parser = new Parser(new Scanner(source, flags));
  if (!(flags & LITERAL)) return parser.treeOf(parser.readPattern());
  return parser.treeOf(sequenceOf(parser.literals(Array.from(source, (character) => character.codePointAt(0)!))));
}
