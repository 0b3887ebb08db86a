import { declareInterface, JavaInterface } from '../lang/support/classes/interfaces';
import { Collection } from './Collection';

export interface Queue<E> extends Collection<E> {}

/** Elements that wait their turn. When it is empty, `poll` and `peek` give null, and `remove` and `element` throw. */
export abstract class Queue<E> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.Queue', () => [Collection]);
  }

  abstract offer(element: E): boolean;
  abstract remove(): E;
  abstract remove(value: unknown): boolean;
  abstract poll(): E;
  abstract element(): E;
  abstract peek(): E;
}
