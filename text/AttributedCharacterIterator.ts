import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import type { Map } from '../util/Map';
import type { Set } from '../util/Set';
import { CharacterIterator } from './CharacterIterator';
import { TextAttribute } from './support/attributes/TextAttribute';

export interface AttributedCharacterIterator extends CharacterIterator {}

/** Walks a text whose characters have attributes. A run is a stretch in which the given ones, or all, do not change. */
export abstract class AttributedCharacterIterator extends JavaInterface {
  static {
    declareInterface(this, 'java.text.AttributedCharacterIterator', () => [CharacterIterator]);
  }

  static readonly Attribute = TextAttribute;
  static readonly DONE: string = CharacterIterator.DONE;

  abstract getRunStart(attributes?: TextAttribute | Set<TextAttribute>): number;
  abstract getRunLimit(attributes?: TextAttribute | Set<TextAttribute>): number;
  abstract getAttributes(): Map<TextAttribute, unknown>;
  abstract getAttribute(attribute: TextAttribute): unknown;
  abstract getAllAttributeKeys(): Set<TextAttribute>;
}

export declare namespace AttributedCharacterIterator {
  export type Attribute = TextAttribute;
}
