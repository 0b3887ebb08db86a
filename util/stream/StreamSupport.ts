import { declareClass } from '../../lang/support/classes/classInfo';
import type { Functional } from '../../lang/support/classes/interfaces';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import type { Supplier } from '../function/Supplier';
import type { Spliterator } from '../Spliterator';
import { supportedStream } from '../support/streams/factories';
import { shapes } from '../support/streams/pipelines';
import type { DoubleStream } from './DoubleStream';
import type { IntStream } from './IntStream';
import type { LongStream } from './LongStream';
import type { Stream } from './Stream';

type Supply<S> = Functional<Supplier<S>, 'get'>;

/** Makes a stream of a spliterator, or of one that is asked for when the stream runs. */
export class StreamSupport extends JavaObject {
  static {
    declareClass(this, 'java.util.stream.StreamSupport');
  }

  private constructor() {
    super();
  }

  static stream<T>(spliterator: Spliterator<T>, parallel: boolean): Stream<T>;
  static stream<T>(supplier: Supply<Spliterator<T>>, characteristics: number, parallel: boolean): Stream<T>;
  static stream<T>(...args: unknown[]): Stream<T> {
    return supportedStream(shapes().references, args, 'StreamSupport.stream');
  }

  static intStream(spliterator: Spliterator.OfInt, parallel: boolean): IntStream;
  static intStream(supplier: Supply<Spliterator.OfInt>, characteristics: number, parallel: boolean): IntStream;
  static intStream(...args: unknown[]): IntStream {
    return supportedStream(shapes().ints, args, 'StreamSupport.intStream');
  }

  static longStream(spliterator: Spliterator.OfLong, parallel: boolean): LongStream;
  static longStream(supplier: Supply<Spliterator.OfLong>, characteristics: number, parallel: boolean): LongStream;
  static longStream(...args: unknown[]): LongStream {
    return supportedStream(shapes().longs, args, 'StreamSupport.longStream');
  }

  static doubleStream(spliterator: Spliterator.OfDouble, parallel: boolean): DoubleStream;
  static doubleStream(supplier: Supply<Spliterator.OfDouble>, characteristics: number, parallel: boolean): DoubleStream;
  static doubleStream(...args: unknown[]): DoubleStream {
    return supportedStream(shapes().doubles, args, 'StreamSupport.doubleStream');
  }
}
