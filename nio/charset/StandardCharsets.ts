import { declareClass } from '../../lang/support/classes/classInfo';
import { Charset } from './Charset';
import * as codecs from '../../internal/charsets/codecs';

/** The charsets that every Java platform has. */
export class StandardCharsets {
  static {
    declareClass(this, 'java.nio.charset.StandardCharsets');
  }

  static readonly US_ASCII: Charset = Charset.over(codecs.ASCII);
  static readonly ISO_8859_1: Charset = Charset.over(codecs.LATIN_1);
  static readonly UTF_8: Charset = Charset.over(codecs.UTF_8);
  static readonly UTF_16BE: Charset = Charset.over(codecs.UTF_16BE);
  static readonly UTF_16LE: Charset = Charset.over(codecs.UTF_16LE);
  /** Writes a byte order mark and big-endian units; reads either order. */
  static readonly UTF_16: Charset = Charset.over(codecs.UTF_16);
  static readonly UTF_32BE: Charset = Charset.over(codecs.UTF_32BE);
  static readonly UTF_32LE: Charset = Charset.over(codecs.UTF_32LE);
  /** Writes big-endian units and no mark; reads either order. */
  static readonly UTF_32: Charset = Charset.over(codecs.UTF_32);

  private constructor() {}
}
