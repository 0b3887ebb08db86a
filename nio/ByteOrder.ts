import { declareClass } from '../lang/support/classes/classInfo';
import { JavaObject } from '../lang/support/classes/JavaObject';

/** The order of the bytes of a number. */
export class ByteOrder extends JavaObject {
  static {
    declareClass(this, 'java.nio.ByteOrder');
  }

  static readonly BIG_ENDIAN: ByteOrder = new ByteOrder('BIG_ENDIAN');
  static readonly LITTLE_ENDIAN: ByteOrder = new ByteOrder('LITTLE_ENDIAN');

  private constructor(private readonly label: string) {
    super();
  }

  /** The order within the host's typed arrays. */
  static nativeOrder(): ByteOrder {
    return new Int8Array(Uint16Array.of(1).buffer)[0] ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  override toString(): string {
    return this.label;
  }
}
