import { TextBuffer } from '../../../lang/support/text/TextBuffer';
import { MissingFormatArgumentException } from '../../MissingFormatArgumentException';
import { formatArgument } from './conversions';
import { justify } from './layout';
import { parseFormat } from './parse';
import { hasFlag, specifierText, type Specifier } from './specifier';

/** Java's `String.format` in the root locale. If `args` is null, so is every argument. */
export function formatText(format: string, args: readonly unknown[] | null): string {
  let taken = 0;
  let position = 0;

  function convert(specifier: Specifier): string {
    if (specifier.conversion === 'n') return '\n';
    if (specifier.conversion === '%') return justify(specifier, '%');
    if (!hasFlag(specifier, '<')) position = specifier.index ?? ++taken;
    if (position === 0 || (args && position > args.length)) {
      throw new MissingFormatArgumentException(specifierText(specifier));
    }
    return formatArgument(specifier, args?.[position - 1]);
  }

  const result = new TextBuffer(0);
  try {
    parseFormat(format, (part) => result.append(typeof part === 'string' ? part : convert(part)));
  } catch (error) {
    // Java checks the whole format before it looks at an argument, so a fault further on comes first.
    parseFormat(format, () => {});
    throw error;
  }
  return result.toString();
}
