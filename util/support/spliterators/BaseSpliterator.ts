// Every source here is written once, as a Spliterator of whatever it holds: references, or bare primitives.
// primitiveViews.ts puts the face of Spliterator.OfInt and its like on the latter.
import { IllegalStateException } from '../../../lang/IllegalStateException';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { callbackArg, implement } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import type { Comparator } from '../../Comparator';
import { Spliterator } from '../../Spliterator';
import type { Action } from '../collections/callbacks';
import { SORTED } from './characteristics';

export type Accept<T> = (value: T) => void;

export interface BaseSpliterator<T> extends Spliterator<T> {}

export abstract class BaseSpliterator<T> extends JavaObject {
  static {
    declareClass(this, 'java.util.Spliterators$Source');
    implement(this, Spliterator);
  }

  constructor(protected traits: number) {
    super();
  }

  protected abstract advance(accept: Accept<T>): boolean;

  protected finish(accept: Accept<T>): void {
    while (this.advance(accept));
  }

  tryAdvance(action: Action<T>): boolean {
    return this.advance(callbackArg(action, 'accept', 'Spliterator.tryAdvance'));
  }

  forEachRemaining(action: Action<T>): void {
    this.finish(callbackArg(action, 'accept', 'Spliterator.forEachRemaining'));
  }

  characteristics(): number {
    return this.traits;
  }

  getComparator(): Comparator<T> | null {
    if (this.characteristics() & SORTED) return null;
    throw new IllegalStateException();
  }
}
