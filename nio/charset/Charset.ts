import { UTF_8, type Codec } from '../../internal/charsets/codecs';
import { aliasesOf, codecNamed, isLegalCharsetName } from '../../internal/charsets/names';
import { nullCharsetName } from '../../internal/messages/io';
import { stringHash } from '../../internal/stringHash';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { stringArg } from '../../lang/support/arguments/arguments';
import { COMPARABLE, declareClass } from '../../lang/support/classes/classInfo';
import { notComparable } from '../../lang/support/classes/comparison';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import { compareText } from '../../lang/support/classes/values';
import type { Locale } from '../../util/Locale';
import { Set as JavaSet } from '../../util/Set';
import type { ByteBuffer } from '../ByteBuffer';
import { CharBuffer } from '../CharBuffer';
import { charsetArg, CODEC } from '../support/charsets/codecArguments';
import { CharsetDecoder } from './CharsetDecoder';
import { CharsetEncoder } from './CharsetEncoder';
import { CodingErrorAction } from './CodingErrorAction';
import { IllegalCharsetNameException } from './IllegalCharsetNameException';
import { UnsupportedCharsetException } from './UnsupportedCharsetException';

const NAME = 'java.nio.charset.Charset';

let instances: WeakMap<Codec, Charset> | undefined;

function nameArg(name: unknown, method: string): string {
  if (name == null) throw new IllegalArgumentException(nullCharsetName);
  return stringArg(name, method);
}

function findCodec(name: string): Codec | undefined {
  if (!isLegalCharsetName(name)) throw new IllegalCharsetNameException(name);
  return codecNamed(name);
}

function replacing<C extends CharsetEncoder | CharsetDecoder>(coder: C): C {
  coder.onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE);
  return coder;
}

/** One of the charsets in StandardCharsets. There are no others. */
export class Charset extends JavaObject {
  static {
    declareClass(this, NAME, COMPARABLE);
  }

  /** @internal */
  readonly [CODEC]: Codec;

  private constructor(codec: unknown) {
    super();
    this[CODEC] = codec as Codec;
  }

  /** @internal One object for each charset. */
  static over(codec: Codec): Charset {
    if (!(instances ??= new WeakMap()).has(codec)) instances.set(codec, new Charset(codec));
    return instances.get(codec)!;
  }

  static forName(name: string): Charset;
  static forName(name: string, fallback: Charset | null): Charset;
  static forName(name: string, fallback?: Charset | null): Charset | null {
    const wanted = nameArg(name, 'Charset.forName');
    const hasFallback = arguments.length > 1;
    const codec = hasFallback ? codecNamed(wanted) : findCodec(wanted);
    if (codec) return Charset.over(codec);
    if (!hasFallback) throw new UnsupportedCharsetException(wanted);
    return fallback ?? null;
  }

  static isSupported(name: string): boolean {
    return findCodec(nameArg(name, 'Charset.isSupported')) !== undefined;
  }

  /** Always UTF-8. */
  static defaultCharset(): Charset {
    return Charset.over(UTF_8);
  }

  name(): string {
    return this[CODEC].name;
  }

  aliases(): JavaSet<string> {
    return JavaSet.copyOf(aliasesOf(this[CODEC]));
  }

  displayName(): string;
  displayName(locale: Locale): string;
  displayName(): string {
    return this.name();
  }

  isRegistered(): boolean {
    return true;
  }

  canEncode(): boolean {
    return true;
  }

  contains(other: Charset): boolean {
    return other != null && charsetArg(other, 'Charset.contains').last <= this[CODEC].last;
  }

  newEncoder(): CharsetEncoder {
    return new CharsetEncoder(this);
  }

  newDecoder(): CharsetDecoder {
    return new CharsetDecoder(this);
  }

  /** Replaces what it cannot encode. */
  encode(text: CharBuffer | string): ByteBuffer {
    return replacing(this.newEncoder()).encode(typeof text === 'string' ? CharBuffer.wrap(text) : text);
  }

  /** Replaces what is malformed. */
  decode(bytes: ByteBuffer): CharBuffer {
    return replacing(this.newDecoder()).decode(bytes);
  }

  compareTo(other: Charset): number {
    if (!(other instanceof Charset)) throw notComparable(other, NAME);
    return compareText(this.name().toLowerCase(), other.name().toLowerCase());
  }

  override hashCode(): number {
    return stringHash(this.name());
  }

  override toString(): string {
    return this.name();
  }
}
