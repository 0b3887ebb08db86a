import { UTF_8, type Codec } from '../../internal/charsets/codecs';
import { codecNamed, isLegalCharsetName } from '../../internal/charsets/names';
import { nullCharsetName } from '../../internal/messages/io';
import { stringHash } from '../../internal/stringHash';
import { IllegalArgumentException } from '../../lang/IllegalArgumentException';
import { stringArg } from '../../lang/support/arguments/arguments';
import { COMPARABLE, declareClass } from '../../lang/support/classes/classInfo';
import { notComparable } from '../../lang/support/classes/comparison';
import { JavaObject } from '../../lang/support/classes/JavaObject';
import { compareText } from '../../lang/support/classes/values';
import { charsetArg, CODEC } from '../support/charsets/codecArguments';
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

  displayName(): string;
  displayName(locale: unknown): string;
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
