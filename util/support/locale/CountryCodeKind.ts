import { Enum } from '../../../lang/Enum';
import { declareClass } from '../../../lang/support/classes/classInfo';

/** A list of ISO 3166: the two-letter codes, the three-letter codes, or those of countries that are no more. */
export class CountryCodeKind extends Enum {
  static {
    declareClass(this, 'java.util.Locale$IsoCountryCode');
  }

  static readonly PART1_ALPHA2: CountryCodeKind = new CountryCodeKind('PART1_ALPHA2', 0);
  static readonly PART1_ALPHA3: CountryCodeKind = new CountryCodeKind('PART1_ALPHA3', 1);
  static readonly PART3: CountryCodeKind = new CountryCodeKind('PART3', 2);

  static values(): CountryCodeKind[] {
    return [CountryCodeKind.PART1_ALPHA2, CountryCodeKind.PART1_ALPHA3, CountryCodeKind.PART3];
  }

  static override valueOf(name: string): CountryCodeKind {
    return Enum.find(CountryCodeKind.values(), name, 'java.util.Locale.IsoCountryCode');
  }
}
