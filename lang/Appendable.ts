import type { CharSequence } from '../internal/types';
import { declareInterface, JavaInterface } from './support/classes/interfaces';

/** Takes text at its end. A null sequence is appended as 'null'. */
export abstract class Appendable extends JavaInterface {
  static {
    declareInterface(this, 'java.lang.Appendable');
  }

  abstract append(text: CharSequence | null): Appendable;
  abstract append(text: CharSequence | null, start: number, end: number): Appendable;
}
