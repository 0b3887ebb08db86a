import type { Consumer } from '../util/function/Consumer';
import type { Iterator } from '../util/Iterator';
import type { Spliterator } from '../util/Spliterator';
import { NativeIterator } from '../util/support/collections/NativeIterator';
import { callbackArg, declareFunctional, JavaInterface, type Functional } from './support/classes/interfaces';
import { streamParts } from './support/deferred/streams';

/** Can be walked with an Iterator, and so with `for…of` and spread too. */
export abstract class Iterable<T> extends JavaInterface {
  static {
    declareFunctional(this, 'java.lang.Iterable', 'iterator');
  }

  abstract iterator(): Iterator<T>;

  forEach(action: Functional<Consumer<T>, 'accept'>): void {
    const accept = callbackArg(action, 'accept', 'Iterable.forEach');
    for (const iterator = this.iterator(); iterator.hasNext();) accept(iterator.next());
  }

  spliterator(): Spliterator<T> {
    return streamParts().Spliterators.spliteratorUnknownSize(this.iterator(), 0);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return new NativeIterator(this.iterator());
  }
}
