// `javaemul.internal.LongHelper` and its like: the statics of the boxes, String and Math, on primitives.
import { unbox } from '../../../lang/support/arguments/arguments';
import type { Members } from '../install';
import { isLibraryRunning, toProgram } from './crossing';
import type { JavaClass } from './facades';
import { memberByOverloadName, resolveOverloadNames } from './overloadNames';
import { define, isMethod, nearestNumber, staticsOf, widenChar, type Method } from './values';

/** The statics for which a string of one unit is a String, or stays a `char`. */
const TAKES_TEXT = /^(Character\.|Boolean\.|\w+\.(parse|valueOf|decode|get(Integer|Long)))/;

/** A class's statics with every `long` as a `number`, and after `convert` for any other result. */
function convertedStatics(type: JavaClass, owner: string, convert: (value: unknown) => unknown): Members {
  const entries = Object.entries(staticsOf(type)).map(([name, member]) => {
    if (!isMethod(name, member)) return [name, toProgram(convert(member))];
    const source = `${owner}.${name}`;
    const widens = !TAKES_TEXT.test(source);
    const method: Method = (...args) => {
      const result = convert(member.apply(type, widens ? args.map(widenChar) : args));
      return typeof result === 'bigint' ? nearestNumber(result, source) : result;
    };
    return [name, method];
  });
  return Object.fromEntries(entries);
}

export const helperFor = (type: JavaClass, name: string): Members => convertedStatics(type, name, unbox);

/** The class itself, but for statics that give a `long` as a `number`. The library's own calls still get the exact one. */
export function withNumberStatics(type: JavaClass, name: string): JavaClass {
  const statics = convertedStatics(type, name, (value) => value);
  return new Proxy(type, {
    get: (target, key) =>
      Object.hasOwn(statics, key) ? statics[key] : (Reflect.get(target, key) ?? memberByOverloadName(statics, key)),
  });
}

/** The program's boxes are primitives, so those that the library puts into a stream or a map must be too. */
export function boxAsPrimitives(type: JavaClass): void {
  const valueOf = type.valueOf as Method;
  define(type, 'valueOf', (...args: unknown[]) => {
    const box = valueOf.apply(type, args);
    return isLibraryRunning() ? toProgram(unbox(box), 'Long.valueOf') : box;
  });
}

/** j4ts calls its helpers with what Java would not compile, such as a number to parse. Its own method knows what it meant. */
const orTheirs = (ours: Method, theirs: Method): Method =>
  function (...args) {
    try {
      return ours(...args);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      return theirs.apply(this, args);
    }
  };

/** j4ts's own code uses members of its helpers that Java does not have, so a helper that is there is added to. */
export function installHelper(internal: Members, name: string, members: Members): void {
  const present = internal[`${name}Helper`] as Members | undefined;
  const helper = (internal[`${name}Helper`] = present ?? {});
  if (!present) resolveOverloadNames(helper, () => helper);
  for (const [key, ours] of Object.entries(members)) {
    const theirs = Object.hasOwn(helper, key) && helper[key];
    // j4ts's Arrays.hashCode takes every array of numbers for one of bytes, and is right only as this does not narrow them.
    if (theirs && name === 'Byte' && key === 'hashCode') continue;
    define(helper, key, isMethod(key, theirs) && isMethod(key, ours) ? orTheirs(ours, theirs) : ours, true);
  }
}
