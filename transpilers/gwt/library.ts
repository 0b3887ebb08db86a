// The part of javalib that the GWT and J2CL bindings embed. math/Library.java declares the same members to Java.
import { Throwable } from '../../lang/Throwable';
import { setMaxBitLength } from '../../lang/support/arithmetic/limits';
import { BigDecimal } from '../../math/BigDecimal';
import { BigInteger } from '../../math/BigInteger';
import { MathContext } from '../../math/MathContext';

type Factory = (...args: unknown[]) => unknown;

// Java has already chosen the overload, so TypeScript has nothing to check.
const untyped = (type: unknown): new (...args: unknown[]) => unknown => type as new () => unknown;
const [AnyDecimal, AnyInteger, AnyContext] = [BigDecimal, BigInteger, MathContext].map(untyped);

// JsInterop reaches a constructor only through a global path, and GWT's globals live in another frame, which is slow.
const newBigDecimal: Factory = (...args) => new AnyDecimal(...args);
const newBigInteger: Factory = (...args) => new AnyInteger(...args);
const newMathContext: Factory = (...args) => new AnyContext(...args);

const exceptionName = (error: unknown): string | null =>
  error instanceof Throwable ? error.getClass().getName() : null;
const exceptionMessage = (error: Throwable): string | null => error.getMessage();

Object.assign(globalThis, {
  javalibMath: {
    BigDecimal,
    BigInteger,
    newBigDecimal,
    newBigInteger,
    newMathContext,
    exceptionName,
    exceptionMessage,
    setMaxBitLength,
  },
});

// Without an export, esbuild takes this for CommonJS and wraps every module in a function.
export {};
