import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import { Iterator } from './Iterator';

export interface ListIterator<E> extends Iterator<E> {}

/** A position between two elements of a list, which moves both ways and edits the list. */
export abstract class ListIterator<E> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.ListIterator', () => [Iterator]);
  }

  abstract hasPrevious(): boolean;
  abstract previous(): E;
  abstract nextIndex(): number;
  abstract previousIndex(): number;
  abstract set(element: E): void;
  abstract add(element: E): void;
}
