import { badLevel } from '../../internal/messages/utilities';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { intArg, nullableStringArg, stringArg } from '../../lang/support/arguments/arguments';
import { INT, parseAny } from '../../lang/support/boxes/integerText';
import { declareClass, SERIALIZABLE } from '../../lang/support/classes/classInfo';
import { JavaObject } from '../../lang/support/classes/JavaObject';

/** Every level that has been made, for `parse` to find. */
const known: Level[] = [];
const BUNDLE = 'sun.util.logging.resources.logging';

/** How much a message matters. A logger or a handler drops those below its own level. */
export class Level extends JavaObject {
  static {
    declareClass(this, 'java.util.logging.Level', SERIALIZABLE);
  }

  static readonly OFF: Level = new Level('OFF', 2 ** 31 - 1, BUNDLE);
  static readonly SEVERE: Level = new Level('SEVERE', 1000, BUNDLE);
  static readonly WARNING: Level = new Level('WARNING', 900, BUNDLE);
  static readonly INFO: Level = new Level('INFO', 800, BUNDLE);
  static readonly CONFIG: Level = new Level('CONFIG', 700, BUNDLE);
  static readonly FINE: Level = new Level('FINE', 500, BUNDLE);
  static readonly FINER: Level = new Level('FINER', 400, BUNDLE);
  static readonly FINEST: Level = new Level('FINEST', 300, BUNDLE);
  static readonly ALL: Level = new Level('ALL', -(2 ** 31), BUNDLE);

  private readonly $name: string;
  private readonly $value: number;
  private readonly $bundle: string | null;

  protected constructor(name: string, value: number, bundleName?: string | null) {
    super();
    this.$name = stringArg(name, 'new Level');
    this.$value = intArg(value, 'new Level');
    this.$bundle = nullableStringArg(bundleName, 'new Level');
    known.push(this);
  }

  /** Finds a level by its name or its number. A number that no level has makes a new one. */
  static parse(name: string): Level {
    const named = known.find((level) => level.$name === stringArg(name, 'Level.parse'));
    if (named) return named;
    let value: number;
    try {
      value = parseAny(INT, true, [name], 'Level.parse');
    } catch {
      throw new IllegalArgumentException(badLevel(name));
    }
    return known.find((level) => level.$value === value) ?? new Level(name, value);
  }

  getName(): string {
    return this.$name;
  }

  /** Always the English name. */
  getLocalizedName(): string {
    return this.$name;
  }

  getResourceBundleName(): string | null {
    return this.$bundle;
  }

  intValue(): number {
    return this.$value;
  }

  override equals(other: unknown): boolean {
    return other instanceof Level && other.$value === this.$value;
  }

  override hashCode(): number {
    return this.$value;
  }

  override toString(): string {
    return this.$name;
  }
}
