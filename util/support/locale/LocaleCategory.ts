import { Enum } from '../../../lang/Enum';
import { declareClass } from '../../../lang/support/classes/classInfo';

/** What a default locale is used for. */
export class LocaleCategory extends Enum {
  static {
    declareClass(this, 'java.util.Locale$Category');
  }

  static readonly DISPLAY: LocaleCategory = new LocaleCategory('DISPLAY', 0);
  static readonly FORMAT: LocaleCategory = new LocaleCategory('FORMAT', 1);

  static values(): LocaleCategory[] {
    return [LocaleCategory.DISPLAY, LocaleCategory.FORMAT];
  }

  static override valueOf(name: string): LocaleCategory {
    return Enum.find(LocaleCategory.values(), name, 'java.util.Locale.Category');
  }
}
