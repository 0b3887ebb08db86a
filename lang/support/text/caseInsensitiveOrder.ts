import { Comparator } from '../../../util/Comparator';
import { stringArg } from '../arguments/arguments';
import { declareClass, SERIALIZABLE } from '../classes/classInfo';
import { implement } from '../classes/interfaces';
import { JavaObject } from '../classes/JavaObject';
import { compareIgnoringCase } from '../unicode/ignoringCase';

let order: Comparator<string> | undefined;

function defineOrder(): Comparator<string> {
  class CaseInsensitiveComparator extends JavaObject {
    static {
      declareClass(this, 'java.lang.String$CaseInsensitiveComparator', SERIALIZABLE);
      implement(this, Comparator);
    }

    compare(a: string, b: string): number {
      const method = 'String.CASE_INSENSITIVE_ORDER.compare';
      return compareIgnoringCase(stringArg(a, method), stringArg(b, method));
    }
  }
  return new CaseInsensitiveComparator() as unknown as Comparator<string>;
}

export const caseInsensitiveOrder = (): Comparator<string> => (order ??= defineOrder());
