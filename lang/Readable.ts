import type { CharBuffer } from '../nio/CharBuffer';
import { declareFunctional, JavaInterface } from './support/classes/interfaces';

/** A source of characters that fills a CharBuffer. */
export abstract class Readable extends JavaInterface {
  static {
    declareFunctional(this, 'java.lang.Readable', 'read');
  }

  /** Returns the number of characters added, or -1 at the end. */
  abstract read(target: CharBuffer): number;
}
