import { noSuchBlock } from '../../../internal/messages/text';
import { stringArg } from '../arguments/arguments';
import { declareClass } from '../classes/classInfo';
import { checkCodePoint, codePointArg } from '../text/codePoints';
import { IllegalArgumentException } from '../classes/throwables';
import { BLOCK_NAMES, BLOCKS, IRREGULAR_BLOCK_TITLES } from './blockData';
import { upperCaseText } from './caseMapping';
import { defineConstants } from './constants';
import { Subset } from './Subset';

/** The class with its constants, such as `BASIC_LATIN`. */
export type UnicodeBlockClass = typeof UnicodeBlock & Readonly<Record<(typeof BLOCK_NAMES)[number], UnicodeBlock>>;

let blocks: UnicodeBlock[] | undefined;
let blocksBySpelling: Map<string, UnicodeBlock> | undefined;

function spellingsOf(name: string): string[] {
  const titles = IRREGULAR_BLOCK_TITLES[name] ?? [name.replaceAll('_', ' ')];
  return [name, ...titles, ...titles.map((title) => title.replaceAll(' ', ''))];
}

/** A named range of code points. */
export class UnicodeBlock extends Subset {
  declare private readonly isUnicodeBlock: never;

  static {
    declareClass(this, 'java.lang.Character$UnicodeBlock');
  }

  /** @internal The only way to the class, so that the constants need not be made at import. */
  static withConstants(): UnicodeBlockClass {
    blocks ??= defineConstants(UnicodeBlock, BLOCK_NAMES, (name) => new UnicodeBlock(name));
    return UnicodeBlock as UnicodeBlockClass;
  }

  /** The block that holds a character, or null. */
  static of(character: string | number): UnicodeBlock | null {
    return blocks![BLOCKS.get(checkCodePoint(codePointArg(character, 'UnicodeBlock.of')))] ?? null;
  }

  /** Takes 'Basic Latin', 'BasicLatin' or 'BASIC_LATIN', in any case. */
  static forName(name: string): UnicodeBlock {
    blocksBySpelling ??= new Map(blocks!.flatMap((block) => spellingsOf(`${block}`).map((each) => [each, block])));
    const block = blocksBySpelling.get(upperCaseText(stringArg(name, 'UnicodeBlock.forName')));
    if (!block) throw new IllegalArgumentException(noSuchBlock(name));
    return block;
  }
}
