import { Cloneable } from '../lang/Cloneable';
import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';

/** Walks a text in either direction. A move gives the character that it reaches, or `DONE` beyond the ends. */
export abstract class CharacterIterator extends JavaInterface {
  static {
    declareInterface(this, 'java.text.CharacterIterator', () => [Cloneable]);
  }

  static readonly DONE: string = '\uffff';

  abstract first(): string;
  abstract last(): string;
  abstract current(): string;
  abstract next(): string;
  abstract previous(): string;
  abstract setIndex(index: number): string;
  abstract getBeginIndex(): number;
  abstract getEndIndex(): number;
  abstract getIndex(): number;
  abstract clone(): unknown;
}
