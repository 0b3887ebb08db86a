import { badArgument } from '../../../lang/support/arguments/arguments';
import { Level } from '../../logging/Level';

export function levelArg(value: unknown, method: string): Level {
  if (!(value instanceof Level)) throw badArgument(value, method, 'a Level');
  return value;
}

export const reaches = (level: Level, threshold: Level): boolean =>
  level.intValue() >= threshold.intValue() && !threshold.equals(Level.OFF);
