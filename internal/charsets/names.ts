import { ASCII, LATIN_1, UTF_16, UTF_16BE, UTF_16LE, UTF_32, UTF_32BE, UTF_32LE, UTF_8, type Codec } from './codecs';

/** Each codec with its aliases. The first is the name that `getEncoding` gives, unless the list starts with a space. */
const table = (): [Codec, string][] => [
  [UTF_8, 'UTF8 unicode-1-1-utf-8'],
  [
    ASCII,
    'ASCII cp367 ANSI_X3.4-1986 us 646 ISO646-US ISO_646.irv:1991 csASCII IBM367 ascii7 ANSI_X3.4-1968 iso_646.irv:1983 iso-ir-6',
  ],
  [
    LATIN_1,
    'ISO8859_1 latin1 ISO8859-1 iso-ir-100 ISO_8859-1:1987 819 l1 ISO_8859-1 8859_1 IBM-819 cp819 ISO_8859_1 csISOLatin1 IBM819',
  ],
  [UTF_16, ' UnicodeBig utf16 UTF_16 unicode'],
  [UTF_16BE, 'UnicodeBigUnmarked UTF_16BE X-UTF-16BE ISO-10646-UCS-2'],
  [UTF_16LE, 'UnicodeLittleUnmarked UTF_16LE X-UTF-16LE'],
  [UTF_32, ' UTF32 UTF_32'],
  [UTF_32BE, ' X-UTF-32BE UTF_32BE'],
  [UTF_32LE, ' X-UTF-32LE UTF_32LE'],
];

const namesOf = (codec: Codec): string[] => new Map(table()).get(codec)!.split(' ');

export const allCodecs = (): Codec[] => table().map(([codec]) => codec);

export const aliasesOf = (codec: Codec): string[] => namesOf(codec).filter(Boolean);

export const historicalNameOf = (codec: Codec): string => namesOf(codec)[0] || codec.name;

export const isLegalCharsetName = (name: string): boolean => /^[a-z\d][-+:.\w]*$/i.test(name);

let byName: Map<string, Codec> | undefined;

export function codecNamed(name: string): Codec | undefined {
  byName ??= new Map(
    allCodecs().flatMap((codec) =>
      [codec.name, ...aliasesOf(codec)].flatMap((each) => [each, each.toLowerCase()].map((key) => [key, codec])),
    ) as [string, Codec][],
  );
  return byName.get(name) ?? (isLegalCharsetName(name) ? byName.get(name.toLowerCase()) : undefined);
}
