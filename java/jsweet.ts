// Installs `java` and `javaemul` as stock JSweet's output expects them.
import { acceptInexactLongs } from '../lang/support/arguments/arguments';
import { lang, math, sql, util } from './packages';
import { globalNamespace, installJava, isPackageName, type Members } from './support/install';
import { callable, define, helperFor, withNumberResult, withNumberStatics } from './support/jsweetValues';

export { setMaxBitLength } from '../lang/support/arithmetic/limits';
export { revive } from './support/revive';

const HELPED = [
  'Boolean',
  'Byte',
  'Short',
  'Integer',
  'Long',
  'Float',
  'Double',
  'Character',
  'String',
  'Math',
  'StrictMath',
] as const;
const LONG_METHODS = ['longValue', 'longValueExact', 'getScaled', 'nextLong'];

type JavaClass = (abstract new (...args: never[]) => object) & { prototype: Record<string, () => unknown> };

function adaptClass(name: string, type: JavaClass): unknown {
  const { prototype } = type;
  for (const method of LONG_METHODS.filter((each) => each in prototype)) {
    define(prototype, method, withNumberResult(prototype[method], `${name}.${method}`));
  }
  if (prototype instanceof Error || name === 'Number' || name === 'Random') return callable(type);
  return (HELPED as readonly string[]).includes(name) ? withNumberStatics(type) : type;
}

const adaptPackage = (classes: object): Members =>
  Object.fromEntries(
    Object.entries(classes).map(([name, type]) => [
      name,
      isPackageName(name) ? adaptPackage(type) : adaptClass(name, type),
    ]),
  );

/** A TypeScript numeric enum, with the objects that JSweet calls an enum's methods on. */
function roundingModeEnum(): Members {
  const modes = math.RoundingMode.values();
  const pairs = modes.flatMap((mode) => [
    [mode.ordinal(), mode.name()],
    [mode.name(), mode.ordinal()],
  ]);
  return { ...Object.fromEntries(pairs), _$wrappers: modes, __class: 'java.math.RoundingMode' };
}

function adaptInstances(): void {
  const { toByteArray } = math.BigInteger.prototype;
  // JSweet tells its own overloads apart with `instanceof Array`.
  define(math.BigInteger.prototype, 'toByteArray', function (this: math.BigInteger) {
    return Array.from(toByteArray.call(this));
  });
  define(math.MathContext.prototype, 'getRoundingMode', function (this: math.MathContext) {
    return this.mode;
  });
  define(util.Random.prototype, 'drawLong', util.Random.prototype.nextLong);
  // JSweet turns `getMessage()` into `message`, and `println(e)` into `console.info(e)`.
  define(lang.Throwable.prototype, 'message', null);
  define(lang.Throwable.prototype, Symbol.for('nodejs.util.inspect.custom'), function (this: lang.Throwable) {
    return this.toString();
  });
}

function installHelpers(): void {
  const internal = globalNamespace('javaemul', 'internal');
  for (const name of HELPED) {
    const helper = helperFor(lang[name]);
    // j4ts's own code uses members of its helpers that Java does not have, so one that is there is added to.
    Object.assign((internal[`${name}Helper`] ??= {}) as Members, helper);
    if (name !== 'Math') continue;
    for (const [key, member] of Object.entries(helper)) if (!(key in Math)) define(Math, key, member);
  }
}

acceptInexactLongs();
adaptInstances();
installHelpers();
installJava({
  lang: adaptPackage(lang),
  math: { ...adaptPackage(math), RoundingMode: roundingModeEnum() },
  sql: adaptPackage(sql),
  util: adaptPackage(util),
});
