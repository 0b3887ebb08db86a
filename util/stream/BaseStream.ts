import { AutoCloseable } from '../../lang/AutoCloseable';
import type { Runnable } from '../../lang/Runnable';
import { declareInterface, JavaInterface, type Functional } from '../../lang/support/classes/interfaces';
import type { Iterator } from '../Iterator';
import type { Spliterator } from '../Spliterator';

// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface BaseStream<T, S> extends AutoCloseable {}

/** What all four kinds of stream have. `S` is the kind. */
export abstract class BaseStream<T, S> extends JavaInterface {
  static {
    declareInterface(this, 'java.util.stream.BaseStream', () => [AutoCloseable]);
  }

  abstract iterator(): Iterator<T>;
  abstract spliterator(): Spliterator<T>;
  abstract isParallel(): boolean;
  abstract sequential(): S;
  /** Sets what `isParallel` answers. The stream still runs in sequence. */
  abstract parallel(): S;
  abstract unordered(): S;
  abstract onClose(handler: Functional<Runnable, 'run'>): S;
}
