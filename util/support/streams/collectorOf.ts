import { lambda } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { BiConsumer } from '../../function/BiConsumer';
import { BinaryOperator } from '../../function/BinaryOperator';
import { Function } from '../../function/Function';
import { Supplier } from '../../function/Supplier';
import type { Set } from '../../Set';
import { Collector } from '../../stream/Collector';
import { link } from '../collections/classes';
import { immutableSet } from '../collections/immutableSet';
import { Characteristics } from './Characteristics';
import type { Parts } from './collectorParts';

class PartsCollector<T, A, R> extends JavaObject {
  constructor(
    readonly $parts: Parts<T, A, R>,
    private readonly finish: (container: A) => R,
  ) {
    super();
  }

  supplier(): Supplier<A> {
    return lambda(Supplier, this.$parts.supply);
  }

  accumulator(): BiConsumer<A, T> {
    return lambda(BiConsumer, this.$parts.accumulate);
  }

  combiner(): BinaryOperator<A> {
    return lambda(BinaryOperator, this.$parts.combine);
  }

  finisher(): Function<A, R> {
    return lambda(Function, this.finish);
  }

  characteristics(): Set<Characteristics> {
    const traits = Characteristics.values().filter((trait) => this.$parts.traits & (1 << trait.ordinal()));
    return immutableSet(traits, false);
  }
}

/** `finisher` is the one to give out, where a stream skips it. */
export function collectorOf<T, A, R>(parts: Parts<T, A, R>, finisher = parts.finish): Collector<T, A, R> {
  link(PartsCollector, 'java.util.stream.Collectors$CollectorImpl', Collector);
  return new PartsCollector(parts, finisher);
}
