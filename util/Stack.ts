import { declareClass } from '../lang/support/classes/classInfo';
import { EmptyStackException } from './EmptyStackException';
import { Vector } from './Vector';

/** A Vector that is used from its end. */
export class Stack<E> extends Vector<E> {
  static {
    declareClass(this, 'java.util.Stack');
  }

  constructor() {
    super();
  }

  push(item: E): E {
    this.addElement(item);
    return item;
  }

  pop(): E {
    const top = this.peek();
    this.removeElementAt(this.size() - 1);
    return top;
  }

  peek(): E {
    if (this.size() === 0) throw new EmptyStackException();
    return this.elementAt(this.size() - 1);
  }

  empty(): boolean {
    return this.size() === 0;
  }

  /** How far an element is from the top, which is at 1. If it is absent, -1. */
  search(value: unknown): number {
    const index = this.lastIndexOf(value);
    return index < 0 ? -1 : this.size() - index;
  }
}
