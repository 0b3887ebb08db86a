import { badRoundingConstant } from '../internal/messages/math';
import { Enum } from '../lang/Enum';
import { IllegalArgumentException } from '../lang/IllegalArgumentException';
import { checkCount, intArg } from '../lang/support/arguments/arguments';
import { declareClass } from '../lang/support/classes/classInfo';
import * as modes from './support/decimal/modes';

const NAME = 'java.math.RoundingMode';
const constants: RoundingMode[] = [];

/** What to do with the digits that a result has no room for. */
export class RoundingMode extends Enum {
  static {
    declareClass(this, NAME);
  }

  /** Away from zero. */
  static readonly UP: RoundingMode = new RoundingMode('UP', modes.UP);
  /** Toward zero. */
  static readonly DOWN: RoundingMode = new RoundingMode('DOWN', modes.DOWN);
  /** Toward positive infinity. */
  static readonly CEILING: RoundingMode = new RoundingMode('CEILING', modes.CEILING);
  /** Toward negative infinity. */
  static readonly FLOOR: RoundingMode = new RoundingMode('FLOOR', modes.FLOOR);
  /** To the nearest; a tie goes away from zero. */
  static readonly HALF_UP: RoundingMode = new RoundingMode('HALF_UP', modes.HALF_UP);
  /** To the nearest; a tie goes toward zero. */
  static readonly HALF_DOWN: RoundingMode = new RoundingMode('HALF_DOWN', modes.HALF_DOWN);
  /** To the nearest; a tie goes to the even neighbour. */
  static readonly HALF_EVEN: RoundingMode = new RoundingMode('HALF_EVEN', modes.HALF_EVEN);
  /** Throws ArithmeticException rather than round. */
  static readonly UNNECESSARY: RoundingMode = new RoundingMode('UNNECESSARY', modes.UNNECESSARY);

  private constructor(name: string, ordinal: number) {
    super(name, ordinal);
    constants[ordinal] = this;
  }

  static values(): RoundingMode[] {
    return [...constants];
  }

  /** By name, or by one of BigDecimal's `ROUND_` constants. */
  static override valueOf(nameOrConstant: string | number): RoundingMode {
    checkCount(arguments.length, 1, 1, 'RoundingMode.valueOf');
    if (typeof nameOrConstant === 'string') return Enum.find(constants, nameOrConstant, NAME);
    const mode = constants[intArg(nameOrConstant, 'RoundingMode.valueOf')];
    if (!mode) throw new IllegalArgumentException(badRoundingConstant);
    return mode;
  }
}
