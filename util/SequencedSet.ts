import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import { SequencedCollection } from './SequencedCollection';
import { Set } from './Set';

export interface SequencedSet<E> extends SequencedCollection<E>, Set<E> {}

/** A set with a first and a last element. */
export abstract class SequencedSet<E> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.SequencedSet', () => [SequencedCollection, Set]);
  }

  abstract reversed(): SequencedSet<E>;
}
