// Spliterator.OfInt, PrimitiveIterator.OfInt and their like, over plain spliterators of bare primitives.
import { badArgument, doubleArg, intArg, longArg } from '../../../lang/support/arguments/arguments';
import { declareClass, type ClassInfo } from '../../../lang/support/classes/classInfo';
import { implement } from '../../../lang/support/classes/interfaces';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import type { Comparator } from '../../Comparator';
import { PrimitiveIterator } from '../../PrimitiveIterator';
import { Spliterator } from '../../Spliterator';
import type { Action } from '../collections/callbacks';
import { BaseSpliterator, type Accept } from './BaseSpliterator';
import { SpliteratorIterator, type Cursor } from './iteration';

/** What sets `int`, `long` and `double` apart. `name` is as in the names of Java's classes and methods. */
export interface Kind<P> {
  readonly name: 'Int' | 'Long' | 'Double';
  check(value: unknown, method: string): P;
}

export const INT: Kind<number> = { name: 'Int', check: intArg };
export const LONG: Kind<bigint> = { name: 'Long', check: longArg };
export const DOUBLE: Kind<number> = { name: 'Double', check: doubleArg };

type Methods = Record<string, (action?: unknown) => never>;

class SpliteratorView<P> extends JavaObject {
  constructor(readonly bare: Spliterator<P>) {
    super();
  }

  trySplit(): unknown {
    const part = this.bare.trySplit();
    return part && new (this.constructor as typeof SpliteratorView)(part);
  }

  estimateSize(): bigint {
    return this.bare.estimateSize();
  }

  characteristics(): number {
    return this.bare.characteristics();
  }

  getComparator(): Comparator<P> | null {
    return this.bare.getComparator();
  }
}

interface Views {
  OfSpliterator: typeof SpliteratorView;
  OfIterator: new (bare: SpliteratorIterator<unknown>) => object;
}

const views: Record<string, Views> = {};

function defineViews({ name }: Kind<unknown>): Views {
  class OfSpliterator<P> extends SpliteratorView<P> {
    [`tryAdvance$${name}Consumer`](action: Action<P>): boolean {
      return this.bare.tryAdvance(action);
    }

    [`forEachRemaining$${name}Consumer`](action: Action<P>): void {
      this.bare.forEachRemaining(action);
    }
  }

  class OfIterator extends JavaObject {
    constructor(readonly bare: SpliteratorIterator<unknown>) {
      super();
    }

    hasNext(): boolean {
      return this.bare.hasNext();
    }

    [`next${name}`](): unknown {
      return this.bare.next();
    }

    [`forEachRemaining$${name}Consumer`](action: Action<unknown>): void {
      this.bare.forEachRemaining(action);
    }
  }

  for (const [type, outer] of [
    [OfSpliterator, Spliterator],
    [OfIterator, PrimitiveIterator],
  ] as const) {
    const face: ClassInfo = outer[`Of${name}`];
    declareClass(type, `${face.__class}$View`);
    implement(type, face);
  }
  return { OfSpliterator, OfIterator };
}

const viewsOf = (kind: Kind<unknown>): Views => (views[kind.name] ??= defineViews(kind));

export const primitiveSpliterator = <S, P = unknown>(kind: Kind<P>, bare: Spliterator<P>): S =>
  new (viewsOf(kind).OfSpliterator)(bare) as S;

export const primitiveIterator = <I, P = unknown>(kind: Kind<P>, bare: Spliterator<P>): I =>
  new (viewsOf(kind).OfIterator)(new SpliteratorIterator(bare as Spliterator<unknown>)) as I;

/** The kind of a primitive spliterator or iterator. */
export const kindOf = (
  value: unknown,
  outer: typeof Spliterator | typeof PrimitiveIterator,
): Kind<unknown> | undefined => [INT, LONG, DOUBLE].find(({ name }) => value instanceof outer[`Of${name}`]);

/** A program's own primitive spliterator, as one of bare primitives. */
class BareSpliterator<P> extends BaseSpliterator<P> {
  constructor(
    private readonly kind: Kind<P>,
    private readonly source: Spliterator<P>,
  ) {
    super(0);
  }

  private call(method: string, accept: Accept<P>): boolean {
    const { name, check } = this.kind;
    const { source } = this;
    return (source as unknown as Methods)[`${method}$${name}Consumer`]((value: P) => accept(check(value, method)));
  }

  protected advance(accept: Accept<P>): boolean {
    return this.call('tryAdvance', accept);
  }

  protected override finish(accept: Accept<P>): void {
    this.call('forEachRemaining', accept);
  }

  override trySplit(): Spliterator<P> | null {
    const part = this.source.trySplit();
    return part && bareSpliterator(this.kind, part, 'trySplit');
  }

  override estimateSize(): bigint {
    return this.source.estimateSize();
  }

  override characteristics(): number {
    return this.source.characteristics();
  }

  override getComparator(): Comparator<P> | null {
    return this.source.getComparator();
  }
}

/** Checks a spliterator argument, which is primitive if there is a `kind`, and gives it as one of bare elements. */
export function bareSpliterator<P>(kind: Kind<P> | null, value: unknown, method: string): Spliterator<P> {
  const type = kind ? Spliterator[`Of${kind.name}`] : Spliterator;
  if (!(value instanceof type)) throw badArgument(value, method, `a Spliterator${kind ? `.Of${kind.name}` : ''}`);
  if (!kind) return value as Spliterator<P>;
  return value instanceof SpliteratorView ? value.bare : new BareSpliterator(kind, value as Spliterator<P>);
}

export function bareCursor<P>({ name }: Kind<P>, iterator: Cursor<unknown>): Cursor<P> {
  const methods = iterator as unknown as Methods;
  const next = `next${name}`;
  return {
    hasNext: () => iterator.hasNext(),
    next: () => methods[next](),
    forEachRemaining: (action) => methods[`forEachRemaining$${name}Consumer`](action),
  };
}
