import { isLatin1 } from '../../../internal/latin1';
import { WIDE } from './CharSet';
import { compile } from './compile';
import { UNICODE_CASE, UNICODE_CHARACTER_CLASS } from './flags';
import { hostPatternOf, MAX_HOST_SOURCE, type HostPattern } from './host';
import { parse } from './parse';
import type { Program } from './program';
import type { Scope } from './State';
import type { Node, Tree } from './tree';

const MAX_CACHED = 256;

/** The one string that a node matches, if it is that simple and holds no surrogate. */
function literalOf(node: Node): string | undefined {
  const parts = node.kind === 'sequence' ? node.parts : [node];
  const units = parts.map((part) => (part.kind === 'set' && part.set.reach !== WIDE ? part.set.only : -1));
  return units.length && !units.includes(-1) ? units.map((unit) => String.fromCharCode(unit)).join('') : undefined;
}

/** A compiled pattern. Its program and its form for the host are made when they are first needed. */
export class Regex {
  readonly tree: Tree;
  readonly literal: string | undefined;
  private compiled: Program | undefined;
  private forHost: HostPattern | null | undefined;

  constructor(
    readonly source: string,
    readonly flags: number,
  ) {
    this.tree = parse(source, flags & UNICODE_CHARACTER_CLASS ? flags | UNICODE_CASE : flags);
    this.literal = literalOf(this.tree.root);
  }

  get program(): Program {
    return (this.compiled ??= compile(this.tree));
  }

  /** The host's form of the pattern, if that gives the same matches in this scope. */
  hostPatternFor({ text, from, to }: Scope): HostPattern | null {
    if (typeof text !== 'string' || from > 0 || to < (text as string).length) return null;
    if (this.forHost === undefined)
      this.forHost = this.source.length > MAX_HOST_SOURCE ? null : hostPatternOf(this.tree);
    return this.forHost?.needsLatin1 && !isKnownAsLatin1(text) ? null : this.forHost;
  }
}

let lastText = '';
let wasLatin1 = true;

/** Remembers its last answer, so that many searches in one long text do not each scan it. */
function isKnownAsLatin1(text: string): boolean {
  if (text !== lastText) wasLatin1 = isLatin1(text);
  lastText = text;
  return wasLatin1;
}

let cache: Map<string, Regex> | undefined;

export function regexFor(source: string, flags: number): Regex {
  let regex = (cache ??= new Map<string, Regex>()).get(source);
  if (regex?.flags === flags) return regex;
  regex = new Regex(source, flags);
  if (cache.size >= MAX_CACHED) cache.delete(cache.keys().next().value!);
  if (source.length <= MAX_HOST_SOURCE) cache.set(source, regex);
  return regex;
}
