import { declareClass } from '../../lang/support/classes/classInfo';
import { JavaObject } from '../../lang/support/classes/JavaObject';

/** What an encoder or a decoder does with input that it cannot convert. */
export class CodingErrorAction extends JavaObject {
  static {
    declareClass(this, 'java.nio.charset.CodingErrorAction');
  }

  static readonly IGNORE: CodingErrorAction = new CodingErrorAction('IGNORE');
  static readonly REPLACE: CodingErrorAction = new CodingErrorAction('REPLACE');
  static readonly REPORT: CodingErrorAction = new CodingErrorAction('REPORT');

  private constructor(private readonly action: string) {
    super();
  }

  override toString(): string {
    return this.action;
  }
}
