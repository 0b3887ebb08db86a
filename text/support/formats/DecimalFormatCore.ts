import { badGroupingSize } from '../../../internal/messages/numberFormat';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import type { StringBuffer } from '../../../lang/StringBuffer';
import { badArgument, badCount, booleanArg, intArg } from '../../../lang/support/arguments/arguments';
import { RoundingMode } from '../../../math/RoundingMode';
import { modeArg } from '../../../math/support/modeArgument';
import type { FieldPosition } from '../../FieldPosition';
import { newSettings, type Settings, type Signs } from '../numbers/settings';
import { formatInBuffer } from './buffers';
import type { Marker } from './fields';
import { NumberFormatCore } from './NumberFormatCore';
import { textArg } from './shared';

/** What DecimalFormat and CompactNumberFormat have in common. */
export abstract class DecimalFormatCore extends NumberFormatCore {
  /** @internal */
  declare $settings: Settings;

  /** @internal */
  constructor(signs: Signs) {
    super();
    this.$settings = newSettings(signs);
  }

  /** @internal `isBig` keeps a small BigInteger from being printed as a `long`. */
  abstract $print(value: unknown, mark?: Marker, isBig?: boolean): string;

  /** A `number` is a `double`, which is rounded by its exact value, and a `bigint` is an integer of any size. */
  format(value: unknown): string;
  format(value: unknown, buffer: StringBuffer, position: FieldPosition): StringBuffer;
  format(value: unknown, buffer?: StringBuffer, position?: FieldPosition): string | StringBuffer {
    const method = 'NumberFormat.format';
    const count = arguments.length;
    if (count === 1)
      return this.format === DecimalFormatCore.prototype.format ? this.$print(value) : formatInBuffer(this, value);
    if (count !== 3) throw badCount(count, method, '1 or 3');
    if (typeof buffer?.append !== 'function') throw badArgument(buffer, method, 'a StringBuffer');
    return buffer.append(this.$print(value, textArg(position, 'FieldPosition', method).$marker(buffer.length())));
  }

  getGroupingSize(): number {
    return this.$settings.groupingSize;
  }

  setGroupingSize(size: number): void {
    const wanted = intArg(size, 'setGroupingSize');
    if (wanted < 0 || wanted > 127) throw new IllegalArgumentException(badGroupingSize(wanted));
    this.$settings.groupingSize = wanted;
  }

  /** HALF_EVEN at first. */
  getRoundingMode(): RoundingMode {
    return RoundingMode.valueOf(this.$settings.mode);
  }

  setRoundingMode(mode: RoundingMode): void {
    this.$settings.mode = modeArg(mode, 'setRoundingMode');
  }

  isStrict(): boolean {
    return this.$settings.isStrict;
  }

  /** A strict format refuses grouping in the wrong place, and anything after the number's suffix. */
  setStrict(value: boolean): void {
    this.$settings.isStrict = booleanArg(value, 'setStrict');
  }

  isParseBigDecimal(): boolean {
    return this.$settings.parsesBigDecimal;
  }

  /** Makes `parse` give a BigDecimal, rather than a Long or a Double. */
  setParseBigDecimal(value: boolean): void {
    this.$settings.parsesBigDecimal = booleanArg(value, 'setParseBigDecimal');
  }
}
