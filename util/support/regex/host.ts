// JavaScript's RegExp is several times faster than the machine, and means the same for part of the language:
// - A set is spelled out from our own tables. For that the text must be Latin-1, unless all the set's members are.
// - Only single characters repeat. So no turn is empty, no group is cleared or kept between turns, and the time is
//   polynomial in the length of the text.
// - No look-around holds a group, so that none keeps what it took on a path that failed.
import { LATIN_1, type CharSet } from './CharSet';
import { Extent } from './measure';
import { isOptional, UNBOUNDED, type Look, type Node, type Repeat, type Tree } from './tree';

/** Engines compile lazily and by recursion, and a huge expression could fail them in the middle of a match. */
export const MAX_HOST_SOURCE = 2000;

export interface HostPattern {
  readonly needsLatin1: boolean;
  readonly anywhere: RegExp;
  readonly prefix: RegExp;
  readonly whole: RegExp;
}

const escaped = (unit: number): string => `\\x${unit.toString(16).padStart(2, '0')}`;

function spellSet(set: CharSet): string {
  if (set.only >= 0 && set.only <= 0xff) return escaped(set.only);
  let ranges = '';
  for (let unit = 0; unit <= 0xff; unit++) {
    if (!set.has(unit)) continue;
    ranges += `${escaped(unit)}-`;
    while (unit < 0xff && set.has(unit + 1)) unit++;
    ranges += escaped(unit);
  }
  return `[${ranges}]`;
}

class Speller {
  isPossible = true;
  needsLatin1 = false;
  private looks = 0;

  spell(node: Node): string {
    switch (node.kind) {
      case 'set':
        this.needsLatin1 ||= node.set.reach !== LATIN_1;
        return spellSet(node.set);
      case 'sequence':
        return node.parts.map((part) => this.spell(part)).join('');
      case 'choice':
        return `(?:${node.parts.map((part) => this.spell(part)).join('|')})`;
      case 'group':
        if (node.index && this.looks) break;
        return `(${node.index ? '' : '?:'}${this.spell(node.body)})`;
      case 'repeat':
        return this.spellRepeat(node);
      case 'look':
        return this.spellLook(node);
      case 'lineBreak':
        return '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])';
      case 'anchor':
        this.needsLatin1 ||= node.needsLatin1 === true;
        if (node.hostSource) return node.hostSource;
    }
    return this.giveUp();
  }

  private giveUp(): string {
    this.isPossible = false;
    return '';
  }

  private spellRepeat(repeat: Repeat): string {
    const { body, min, max, mode } = repeat;
    if (mode === 'possessive') return this.giveUp();
    if (body.kind === 'set')
      return `${this.spell(body)}{${min},${max === UNBOUNDED ? '' : max}}${mode === 'lazy' ? '?' : ''}`;
    if (body.kind !== 'group' || !isOptional(repeat)) return this.giveUp();
    // JavaScript's `?` refuses an empty match of its body, and a choice does not.
    return mode === 'lazy' ? `(?:|${this.spell(body)})` : `(?:${this.spell(body)}|)`;
  }

  private spellLook({ body, isNegated, behind }: Look): string {
    // JavaScript matches a look-behind from right to left, which finds the same where it has only one way to match.
    if (behind && !Extent.of(body).isRigid) return this.giveUp();
    this.looks++;
    const source = `(?${behind ? '<' : ''}${isNegated ? '!' : '='}${this.spell(body)})`;
    this.looks--;
    return source;
  }
}

export function hostPatternOf(tree: Tree): HostPattern | null {
  const speller = new Speller();
  const source = speller.spell(tree.root);
  if (!speller.isPossible) return null;
  try {
    return {
      needsLatin1: speller.needsLatin1 || tree.skipsPairs,
      anywhere: new RegExp(source, 'g'),
      prefix: new RegExp(source, 'y'),
      whole: new RegExp(`${source}$`, 'y'),
    };
  } catch {
    // Older engines have no look-behind.
    return null;
  }
}
