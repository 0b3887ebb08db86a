// Installs `java` and `javaemul` as stock JSweet's output expects them.
import { acceptStockArguments } from '../lang/support/arguments/arguments';
import { acceptModeNames } from '../math/support/modeArgument';
import * as packages from './packages';
import { globalNamespace, installJava, isPackageName, type Members, type Packages } from './support/install';
import { extendBuiltins } from './support/stock/builtins';
import { INSPECT, toProgram } from './support/stock/crossing';
import { OrdinalMap, OrdinalSet } from './support/stock/enums';
import { adoptClass, facadeOf, staticsAlone, type JavaClass } from './support/stock/facades';
import { boxAsPrimitives, helperFor, installHelper, withNumberStatics } from './support/stock/helpers';
import { numberJdkEnums } from './support/stock/jdkEnums';
import { addPrimitiveMethods, CHANGES } from './support/stock/lostTypes';
import { define, javaArgument, staticsOf } from './support/stock/values';

export { setMaxBitLength } from '../lang/support/arithmetic/limits';
export { revive } from './support/revive';

const { lang, math, sql, util } = packages;

const BOXES = ['Boolean', 'Byte', 'Short', 'Integer', 'Long', 'Float', 'Double', 'Character'];
const HELPED = [...BOXES, 'String', 'Math', 'StrictMath'];

/** Arithmetic is the hot path, so the numbers keep their own classes, and only these of their methods are wrapped. */
const NUMBER_METHODS = ['longValue', 'longValueExact', 'getScaled', 'toByteArray'];
const NUMBERS: unknown[] = [math.BigDecimal, math.BigInteger, math.MathContext, math.RoundingMode, sql.Numeric];

const langClass = (name: string): JavaClass => (lang as Members)[name] as JavaClass;

function adaptClass(name: string, type: JavaClass): unknown {
  if (type.prototype instanceof Error) return facadeOf(type);
  const isHelped = HELPED.includes(name) && name !== 'String';
  const isPlain = isHelped || NUMBERS.includes(type) || name === 'Number' || name === 'Enum';
  adoptClass(type, isPlain ? NUMBER_METHODS : undefined);
  if (type.prototype instanceof lang.Enum) return toProgram(type);
  if (NUMBERS.includes(type)) return type;
  // JSweet would call the interface itself for `java.util.function.Predicate.not(p)`, if it could.
  if (type.__class?.startsWith('java.util.function.')) return staticsAlone(type);
  return isHelped ? withNumberStatics(type, name) : facadeOf(type, CHANGES.get(type));
}

const adaptPackage = (members: object): Members =>
  Object.fromEntries(
    Object.entries(members).map(([name, member]) => [
      name,
      isPackageName(name) ? adaptPackage(member) : adaptClass(name, member),
    ]),
  );

function adaptInstances(): void {
  define(math.MathContext.prototype, 'getRoundingMode', function (this: packages.math.MathContext) {
    return this.mode;
  });
  // JSweet turns `getMessage()` into `message`, and `println(e)` into `console.info(e)`.
  define(lang.Throwable.prototype, 'message', null);
  define(lang.Throwable.prototype, INSPECT, function (this: packages.lang.Throwable) {
    return this.toString();
  });
}

function installHelpers(stringFacade: Members): void {
  const onStrings = Object.keys(staticsOf(lang.String)).map((name) => [name, stringFacade[name]]);
  const helpers = Object.fromEntries(
    HELPED.map((name) => [name, name === 'String' ? Object.fromEntries(onStrings) : helperFor(langClass(name), name)]),
  );
  for (const name of HELPED) installHelper(globalNamespace('javaemul', 'internal'), name, helpers[name]);
  installHelper(globalNamespace('javaemul', 'internal'), 'CharSequence', staticsAlone(langClass('CharSequence')));
  extendBuiltins(helpers);
}

acceptStockArguments(javaArgument);
acceptModeNames();
adaptInstances();
numberJdkEnums();
const java = adaptPackage({
  ...packages,
  util: { ...util, EnumMap: OrdinalMap, EnumSet: OrdinalSet },
}) as Packages;
installHelpers(java.lang.String as Members);
BOXES.map(langClass).forEach(boxAsPrimitives);
addPrimitiveMethods();
installJava(java);
// JSweet's default mode takes a Locale for a string, and writes `Locale.US` as `string.US`.
if (!('string' in globalThis)) define(globalThis, 'string', java.util.Locale);
