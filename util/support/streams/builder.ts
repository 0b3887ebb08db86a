import { IllegalStateException } from '../../../lang/IllegalStateException';
import { declareClass, type ClassInfo } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { checkSize } from '../collections/checks';
import { ArraySpliterator } from '../spliterators/ArraySpliterator';
import { IMMUTABLE, ORDERED } from '../spliterators/characteristics';
import { streamOf } from './factories';
import type { Shape } from './Pipeline';

class Builder<T> extends JavaObject {
  /** Null once the stream is built. */
  private elements: T[] | null = [];

  constructor(private readonly shape: Shape<T>) {
    super();
  }

  private unbuilt(): T[] {
    if (!this.elements) throw new IllegalStateException();
    return this.elements;
  }

  accept(element: unknown): void {
    checkSize(this.unbuilt().push(this.shape.check(element, 'Builder.accept')));
  }

  build(): unknown {
    const elements = this.unbuilt();
    this.elements = null;
    return streamOf(this.shape, new ArraySpliterator(elements, elements.length < 2 ? ORDERED | IMMUTABLE : ORDERED));
  }
}

const builders: Record<string, typeof Builder> = {};

/** `face` is the interface `B`. */
export function newBuilder<B, T>(shape: Shape<T>, face: ClassInfo): B {
  builders[shape.name] ??= class<E> extends Builder<E> {
    static {
      declareClass(this, `java.util.stream.Streams$${shape.name}BuilderImpl`);
      implement(this, face);
    }
  };
  return new builders[shape.name](shape) as B;
}
