import { Enum } from '../../Enum';
import { stringArg } from '../arguments/arguments';
import { declareClass } from '../classes/classInfo';
import { checkCodePoint, codePointArg } from '../text/codePoints';
import { upperCaseText } from './caseMapping';
import { defineConstants } from './constants';
import { SCRIPT_CODES, SCRIPT_NAMES, SCRIPTS } from './scriptData';

/** The class with its constants, such as `LATIN`. */
export type UnicodeScriptClass = typeof UnicodeScript & Readonly<Record<(typeof SCRIPT_NAMES)[number], UnicodeScript>>;

let scripts: UnicodeScript[] | undefined;

/** A writing system. */
export class UnicodeScript extends Enum {
  declare private readonly isUnicodeScript: never;

  static {
    declareClass(this, 'java.lang.Character$UnicodeScript');
  }

  /** @internal The only way to the class, so that the constants need not be made at import. */
  static withConstants(): UnicodeScriptClass {
    scripts ??= defineConstants(UnicodeScript, SCRIPT_NAMES, (name, ordinal) => new UnicodeScript(name, ordinal));
    return UnicodeScript as UnicodeScriptClass;
  }

  static values(): UnicodeScript[] {
    return [...scripts!];
  }

  static override valueOf(name: string): UnicodeScript {
    return Enum.find(scripts!, name, 'java.lang.Character.UnicodeScript');
  }

  static of(character: string | number): UnicodeScript {
    return scripts![SCRIPTS.get(checkCodePoint(codePointArg(character, 'UnicodeScript.of')))];
  }

  /** Takes a constant's name or a four-letter code such as 'Latn', in any case. */
  static forName(name: string): UnicodeScript {
    const capitals = upperCaseText(stringArg(name, 'UnicodeScript.forName'));
    return scripts![SCRIPT_CODES.split(' ').indexOf(capitals)] ?? UnicodeScript.valueOf(capitals);
  }
}
