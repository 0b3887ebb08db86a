// JSweet treats the JDK's enums as it treats a program's: a constant is its ordinal, and methods are called on
// `_$wrappers[ordinal]`. Collector.Characteristics stays a class, since the library looks for its constants in sets.
import { noEnumConstant } from '../../../internal/messages/arguments';
import type { Enum } from '../../../lang/Enum';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { stringArg } from '../../../lang/support/arguments/arguments';
import { nameOfClass, type ClassInfo } from '../../../lang/support/classes/classInfo';
import { RoundingMode } from '../../../math/RoundingMode';
import { NumberFormat } from '../../../text/NumberFormat';
import { TimeUnit } from '../../../util/concurrent/TimeUnit';
import { Locale } from '../../../util/Locale';
import type { Members } from '../install';
import { pairForms, showAsOrdinal } from './crossing';
import { define, type Method } from './values';

type EnumClass = ClassInfo & { values(): Enum[] };

function numberConstants(type: EnumClass): void {
  const constants = type.values();
  constants.forEach(showAsOrdinal);
  const pairs = constants.flatMap((constant) => [
    [constant.ordinal(), constant.name()],
    [constant.name(), constant.ordinal()],
  ]);
  pairForms({ ...Object.fromEntries(pairs), _$wrappers: constants, __class: nameOfClass(type) }, type);
}

/** Lets a method take an ordinal as its argument at `index`. */
function takeOrdinal(owner: object, name: string, index: number, type: EnumClass): void {
  const method = (owner as Record<string, Method>)[name];
  const constants = type.values();
  define(owner, name, function (this: unknown, ...args: unknown[]) {
    if (typeof args[index] === 'number') args[index] = constants[args[index]] ?? args[index];
    return method.apply(this, args);
  });
}

export function numberJdkEnums(): void {
  const { Category, IsoCountryCode } = Locale;
  [RoundingMode, TimeUnit, NumberFormat.Style, Category, IsoCountryCode].forEach(numberConstants);
  takeOrdinal(TimeUnit.prototype, 'convert', 1, TimeUnit);
  takeOrdinal(NumberFormat, 'getCompactNumberInstance', 1, NumberFormat.Style);
  takeOrdinal(Locale, 'getDefault', 0, Category);
  takeOrdinal(Locale, 'setDefault', 0, Category);
  takeOrdinal(Locale, 'getISOCountries', 0, IsoCountryCode);
}

/** `Enum.valueOf`. JSweet names only an enum that has members. */
export function ordinalByName(type: unknown, name: unknown): unknown {
  const [constants, wanted] = [type as Members, stringArg(name, 'Enum.valueOf')];
  if (typeof constants[wanted] === 'number') return constants[wanted];
  throw new IllegalArgumentException(noEnumConstant(`${constants.__class ?? 'Enum'}`, wanted));
}
