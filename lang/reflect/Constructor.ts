import { wrongArgumentCount } from '../../internal/messages/classes';
import type { Class } from '../Class';
import { InstantiationException } from '../InstantiationException';
import { declareClass } from '../support/classes/classInfo';
import { caught } from '../support/classes/engineErrors';
import { JavaObject } from '../support/classes/JavaObject';
import { construct, namedClasses } from '../support/classes/registry';
import { IllegalArgumentException } from '../support/classes/throwables';
import { InvocationTargetException } from './InvocationTargetException';

/** A transpiled class's constructor with no parameters. */
export class Constructor<T> extends JavaObject {
  static {
    declareClass(this, 'java.lang.reflect.Constructor');
  }

  /** @internal */
  constructor(private readonly type: Class<T>) {
    super();
  }

  getDeclaringClass(): Class<T> {
    return this.type;
  }

  getName(): string {
    return this.type.getName();
  }

  getParameterCount(): number {
    return 0;
  }

  /** JavaScript has no access checks to turn off. */
  setAccessible(isAccessible: boolean): void;
  setAccessible(): void {}

  newInstance(...args: unknown[]): T {
    if (namedClasses.get(this.getName())?.[1] === 'abstract') throw new InstantiationException();
    if (args.length) throw new IllegalArgumentException(wrongArgumentCount(args.length));
    (this.type.source as { $initialize?(): void } | undefined)?.$initialize?.();
    try {
      return construct(this.type);
    } catch (thrown) {
      throw new InvocationTargetException(caught(thrown) as Error);
    }
  }
}
