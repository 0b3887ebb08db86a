import { Enum } from '../../../lang/Enum';
import { arrayOf } from '../../../lang/support/classes/arrays';
import { declareClass } from '../../../lang/support/classes/classInfo';

/** What a collector promises, which a parallel stream could make use of. */
export class Characteristics extends Enum {
  static {
    declareClass(this, 'java.util.stream.Collector$Characteristics');
  }

  static readonly CONCURRENT: Characteristics = new Characteristics('CONCURRENT', 0);
  static readonly UNORDERED: Characteristics = new Characteristics('UNORDERED', 1);
  /** The container is the result, so the finisher is not called. */
  static readonly IDENTITY_FINISH: Characteristics = new Characteristics('IDENTITY_FINISH', 2);

  static values(): Characteristics[] {
    return arrayOf(Characteristics, [
      Characteristics.CONCURRENT,
      Characteristics.UNORDERED,
      Characteristics.IDENTITY_FINISH,
    ]);
  }

  static override valueOf(name: string): Characteristics {
    return Enum.find(Characteristics.values(), name, 'java.util.stream.Collector.Characteristics');
  }
}
