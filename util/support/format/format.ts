import { stringArg } from '../../../lang/support/arguments/arguments';
import { TextBuffer } from '../../../lang/support/text/TextBuffer';
import type { Locale } from '../../Locale';
import { MissingFormatArgumentException } from '../../MissingFormatArgumentException';
import { defaultLocale } from '../locale/defaults';
import { isLocale } from '../locale/LocaleCore';
import { formatArgument } from './conversions';
import { justify } from './layout';
import { parseFormat } from './parse';
import { hasFlag, specifierText, type Specifier } from './specifier';

/**
 * Java's `String.format`. If `args` is null, so is every argument. With a null locale, nothing is localized. If an
 * argument is at fault, `salvage` gets the text before it, which Java has written out by then.
 */
export function formatText(
  format: string,
  args: readonly unknown[] | null,
  locale: Locale | null = defaultLocale('FORMAT'),
  salvage?: (text: string) => void,
): string {
  let taken = 0;
  let position = 0;

  function convert(specifier: Specifier): string {
    if (specifier.conversion === 'n') return '\n';
    if (specifier.conversion === '%') return justify(specifier, '%');
    if (!hasFlag(specifier, '<')) position = specifier.index ?? ++taken;
    if (position === 0 || (args && position > args.length)) {
      throw new MissingFormatArgumentException(specifierText(specifier));
    }
    return formatArgument(specifier, args?.[position - 1], locale);
  }

  const result = new TextBuffer(0);
  try {
    parseFormat(format, (part) => result.append(typeof part === 'string' ? part : convert(part)));
  } catch (error) {
    // Java checks the whole format before it looks at an argument, so a fault further on comes first.
    parseFormat(format, () => {});
    salvage?.(result.toString());
    throw error;
  }
  return result.toString();
}

export type FormatCall = [format: string, args: readonly unknown[] | null, locale: Locale | null | undefined];

/** Reads the arguments of `format([locale,] format, ...args)`. A lone array or a lone null stands for all of `args`. */
export function readFormatCall(call: readonly unknown[], method: string): FormatCall {
  const hasLocale = isLocale(call[0]) || (call[0] == null && typeof call[1] === 'string');
  const [format, ...args] = hasLocale ? call.slice(1) : call;
  const isList = args.length === 1 && (args[0] == null || Array.isArray(args[0]));
  const locale = hasLocale ? ((call[0] as Locale) ?? null) : undefined;
  return [stringArg(format, method), isList ? ((args[0] as unknown[]) ?? null) : args, locale];
}
