import { cosh, exp, expm1, sinh, tanh } from '../internal/strict/exponential';
import { acos, asin, atan, atan2 } from '../internal/strict/inverseTrigonometry';
import { log, log10, log1p } from '../internal/strict/logarithm';
import { cbrt, pow } from '../internal/strict/power';
import { cos, sin, tan } from '../internal/strict/trigonometry';
import { Math } from './Math';
import { checkCount, doubleArg } from './support/arguments/arguments';
import { declareClass } from './support/classes/classInfo';

/**
 * The functions of `Math`, each with the JDK's bits on every engine.
 *
 * @example
 * StrictMath.sin(1e22); // -0.8522008497671888
 */
export class StrictMath extends Math {
  static {
    declareClass(this, 'java.lang.StrictMath');
  }

  static override sin(value: number): number {
    return sin(doubleArg(value, 'StrictMath.sin'));
  }

  static override cos(value: number): number {
    return cos(doubleArg(value, 'StrictMath.cos'));
  }

  static override tan(value: number): number {
    return tan(doubleArg(value, 'StrictMath.tan'));
  }

  static override asin(value: number): number {
    return asin(doubleArg(value, 'StrictMath.asin'));
  }

  static override acos(value: number): number {
    return acos(doubleArg(value, 'StrictMath.acos'));
  }

  static override atan(value: number): number {
    return atan(doubleArg(value, 'StrictMath.atan'));
  }

  static override atan2(y: number, x: number): number {
    const method = 'StrictMath.atan2';
    checkCount(arguments.length, 2, 2, method);
    return atan2(doubleArg(y, method), doubleArg(x, method));
  }

  static override sinh(value: number): number {
    return sinh(doubleArg(value, 'StrictMath.sinh'));
  }

  static override cosh(value: number): number {
    return cosh(doubleArg(value, 'StrictMath.cosh'));
  }

  static override tanh(value: number): number {
    return tanh(doubleArg(value, 'StrictMath.tanh'));
  }

  static override exp(value: number): number {
    return exp(doubleArg(value, 'StrictMath.exp'));
  }

  static override expm1(value: number): number {
    return expm1(doubleArg(value, 'StrictMath.expm1'));
  }

  static override log(value: number): number {
    return log(doubleArg(value, 'StrictMath.log'));
  }

  static override log1p(value: number): number {
    return log1p(doubleArg(value, 'StrictMath.log1p'));
  }

  static override log10(value: number): number {
    return log10(doubleArg(value, 'StrictMath.log10'));
  }

  static override cbrt(value: number): number {
    return cbrt(doubleArg(value, 'StrictMath.cbrt'));
  }

  static override pow(base: number, exponent: number): number {
    const method = 'StrictMath.pow';
    checkCount(arguments.length, 2, 2, method);
    return pow(doubleArg(base, method), doubleArg(exponent, method));
  }
}
