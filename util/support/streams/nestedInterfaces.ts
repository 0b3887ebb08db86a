// The interfaces that are nested in the streams' own.
import type { long } from '../../../internal/types';
import { declareFunctional, declareInterface, JavaInterface } from '../../../lang/support/classes/interfaces';
import { Consumer } from '../../function/Consumer';
import { DoubleConsumer } from '../../function/DoubleConsumer';
import { IntConsumer } from '../../function/IntConsumer';
import { LongConsumer } from '../../function/LongConsumer';
import type { DoubleStream } from '../../stream/DoubleStream';
import type { IntStream } from '../../stream/IntStream';
import type { LongStream } from '../../stream/LongStream';
import type { Stream } from '../../stream/Stream';

export interface StreamBuilder<T> extends Consumer<T> {}

export abstract class StreamBuilder<T> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.stream.Stream$Builder', () => [Consumer]);
  }

  abstract build(): Stream<T>;

  add(element: T): StreamBuilder<T> {
    this.accept(element);
    return this;
  }
}

export interface IntStreamBuilder extends IntConsumer {}

export abstract class IntStreamBuilder extends JavaInterface {
  static {
    declareInterface(this, 'java.util.stream.IntStream$Builder', () => [IntConsumer]);
  }

  abstract build(): IntStream;

  add(element: number): IntStreamBuilder {
    this.accept(element);
    return this;
  }
}

export abstract class IntExpander extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.stream.IntStream$IntMapMultiConsumer', 'accept');
  }

  abstract accept(value: number, consumer: IntConsumer): void;
}

export interface LongStreamBuilder extends LongConsumer {}

export abstract class LongStreamBuilder extends JavaInterface {
  static {
    declareInterface(this, 'java.util.stream.LongStream$Builder', () => [LongConsumer]);
  }

  abstract build(): LongStream;

  add(element: long): LongStreamBuilder {
    this.accept(element);
    return this;
  }
}

export abstract class LongExpander extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.stream.LongStream$LongMapMultiConsumer', 'accept');
  }

  abstract accept(value: long, consumer: LongConsumer): void;
}

export interface DoubleStreamBuilder extends DoubleConsumer {}

export abstract class DoubleStreamBuilder extends JavaInterface {
  static {
    declareInterface(this, 'java.util.stream.DoubleStream$Builder', () => [DoubleConsumer]);
  }

  abstract build(): DoubleStream;

  add(element: number): DoubleStreamBuilder {
    this.accept(element);
    return this;
  }
}

export abstract class DoubleExpander extends JavaInterface {
  static {
    declareFunctional(this, 'java.util.stream.DoubleStream$DoubleMapMultiConsumer', 'accept');
  }

  abstract accept(value: number, consumer: DoubleConsumer): void;
}
