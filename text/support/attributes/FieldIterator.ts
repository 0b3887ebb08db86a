import { invalidIndex } from '../../../internal/messages/numberFormat';
import { stringHash } from '../../../internal/stringHash';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { intArg } from '../../../lang/support/arguments/arguments';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { shallowCopy } from '../../../lang/support/classes/shallowCopy';
import { HashMap } from '../../../util/HashMap';
import { HashSet } from '../../../util/HashSet';
import type { Map } from '../../../util/Map';
import type { Set } from '../../../util/Set';
import { nonNull } from '../../../util/support/collections/checks';
import { AttributedCharacterIterator } from '../../AttributedCharacterIterator';
import { CharacterIterator } from '../../CharacterIterator';
import type { Marker } from '../formats/fields';
import { NumberField } from '../formats/NumberField';
import { TextAttribute } from './TextAttribute';

type Wanted = TextAttribute | Set<TextAttribute>;

/** A printed number, in which each character has the fields that it belongs to. A field is its own value. */
export class FieldIterator extends JavaObject implements AttributedCharacterIterator {
  static {
    declareClass(this, 'java.text.AttributedString$AttributedStringIterator');
    implement(this, AttributedCharacterIterator);
  }

  private readonly text: string;
  /** For each field that occurs, a 1 at the index of each of its characters. */
  private readonly places = new globalThis.Map<TextAttribute, Uint8Array>();
  private index = 0;

  constructor(print: (mark: Marker) => string) {
    super();
    const marks: Parameters<Marker>[] = [];
    this.text = print((...mark) => mark[1] < mark[2] && marks.push(mark));
    const fields = Object.values(NumberField) as NumberField[];
    for (const [part, start, end] of marks) {
      const field = fields.find((each) => each.$numberPart === part)!;
      this.places.set(field, (this.places.get(field) ?? new Uint8Array(this.text.length)).fill(1, start, end));
    }
  }

  first(): string {
    return this.setIndex(0);
  }

  last(): string {
    return this.setIndex(Math.max(this.text.length - 1, 0));
  }

  current(): string {
    return this.text[this.index] ?? CharacterIterator.DONE;
  }

  next(): string {
    return this.setIndex(Math.min(this.index + 1, this.text.length));
  }

  previous(): string {
    return this.index ? this.setIndex(this.index - 1) : CharacterIterator.DONE;
  }

  setIndex(index: number): string {
    const wanted = intArg(index, 'CharacterIterator.setIndex');
    if (wanted < 0 || wanted > this.text.length) throw new IllegalArgumentException(invalidIndex);
    this.index = wanted;
    return this.current();
  }

  getBeginIndex(): number {
    return 0;
  }

  getEndIndex(): number {
    return this.text.length;
  }

  getIndex(): number {
    return this.index;
  }

  getRunStart(attributes?: Wanted): number {
    const isInRun = this.runTest(attributes);
    let start = this.index;
    while (start > 0 && isInRun(start - 1)) start--;
    return start;
  }

  getRunLimit(attributes?: Wanted): number {
    const isInRun = this.runTest(attributes);
    let limit = this.index;
    while (limit < this.text.length && isInRun(limit)) limit++;
    return limit;
  }

  getAttributes(): Map<TextAttribute, unknown> {
    const present = [...this.places.keys()].filter((field) => this.getAttribute(field));
    return new HashMap(present.map((field) => [field, field] as const));
  }

  getAttribute(attribute: TextAttribute): unknown {
    return this.places.get(attribute)?.[this.index] ? attribute : null;
  }

  getAllAttributeKeys(): Set<TextAttribute> {
    return new HashSet(this.places.keys());
  }

  clone(): this {
    return shallowCopy(this);
  }

  override equals(other: unknown): boolean {
    return other instanceof FieldIterator && other.places === this.places && other.index === this.index;
  }

  override hashCode(): number {
    return stringHash(this.text) ^ this.text.length ^ this.index;
  }

  /** Whether an index has the same fields as the current one. The end of the text is a run of its own. */
  private runTest(attributes: Wanted | undefined): (index: number) => boolean {
    const wanted =
      attributes === undefined ? this.places.keys() : attributes instanceof TextAttribute ? [attributes] : attributes;
    const tables = [...nonNull(wanted, 'AttributedCharacterIterator run')].flatMap(
      (field) => this.places.get(field) ?? [],
    );
    const { index: here, text } = this;
    return (index) => here < text.length && tables.every((table) => table[index] === table[here]);
  }
}
