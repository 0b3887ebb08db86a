import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import type { Iterator } from './Iterator';
import { FunctionIterator } from './support/collections/iterators';
import { NativeIterator } from './support/collections/NativeIterator';

/** The forerunner of Iterator. */
export abstract class Enumeration<E> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.Enumeration');
  }

  abstract hasMoreElements(): boolean;
  abstract nextElement(): E;

  asIterator(): Iterator<E> {
    return new FunctionIterator(
      () => this.hasMoreElements(),
      () => this.nextElement(),
    );
  }

  [Symbol.iterator](): IterableIterator<E> {
    return new NativeIterator(this.asIterator());
  }
}
