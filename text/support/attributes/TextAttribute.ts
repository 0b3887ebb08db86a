import { classNameOf, declareClass, SERIALIZABLE } from '../../../lang/support/classes/classInfo';
import { JavaObject } from '../../../lang/support/classes/JavaObject';

/** The key of an attribute of text. Each equals only itself. */
export class TextAttribute extends JavaObject {
  static {
    declareClass(this, 'java.text.AttributedCharacterIterator$Attribute', SERIALIZABLE);
  }

  static readonly LANGUAGE: TextAttribute = new TextAttribute('language');
  static readonly READING: TextAttribute = new TextAttribute('reading');
  static readonly INPUT_METHOD_SEGMENT: TextAttribute = new TextAttribute('input_method_segment');

  protected constructor(private readonly attributeName: string) {
    super();
  }

  protected getName(): string {
    return this.attributeName;
  }

  override toString(): string {
    return `${classNameOf(this)}(${this.attributeName})`;
  }
}
