import { unknownFormat } from '../../../internal/messages/bundles';
import type { long, LongLike } from '../../../internal/types';
import { ClassLoader } from '../../../lang/ClassLoader';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { badArgument, stringArg } from '../../../lang/support/arguments/arguments';
import { declareClass } from '../../../lang/support/classes/classInfo';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import { equalsOf } from '../../../lang/support/classes/values';
import { ArrayList } from '../../ArrayList';
import { List } from '../../List';
import type { Locale } from '../../Locale';
import { nonNull } from '../collections/checks';
import { defaultLocale } from '../locale/defaults';
import { localeArg } from '../locale/LocaleCore';
import type { ResourceBundle } from './bundleClasses';
import { candidatesFor } from './candidates';
import { bundleOfClass, bundleOfResource } from './loading';

const CLASS = 'java.class';
const PROPERTIES = 'java.properties';

/** Bundles may still be named by the codes that these languages once had. */
const FORMER_CODES = new Map(Object.entries({ he: 'iw', id: 'in', yi: 'ji' }));

export function loaderArg(loader: unknown, method: string): ClassLoader {
  if (!(loader instanceof ClassLoader)) throw badArgument(loader, method, 'a ClassLoader');
  return loader;
}

function placeArgs(baseName: string, locale: Locale, method: string): Locale {
  stringArg(baseName, `Control.${method}`);
  return localeArg(locale, `Control.${method}`);
}

function formatsArg(formats: List<string>): List<string> {
  const { FORMAT_DEFAULT, FORMAT_CLASS, FORMAT_PROPERTIES } = BundleControl;
  nonNull(formats, 'Control.getControl');
  const known = [FORMAT_DEFAULT, FORMAT_CLASS, FORMAT_PROPERTIES].find((each) => equalsOf(each, formats));
  if (!known) throw new IllegalArgumentException();
  return known;
}

/** Decides each step of `ResourceBundle.getBundle`: where to look, in what order, and for how long to keep the result. */
export class BundleControl extends JavaObject {
  static {
    declareClass(this, 'java.util.ResourceBundle$Control');
  }

  static readonly FORMAT_DEFAULT: List<string> = List.of(CLASS, PROPERTIES);
  static readonly FORMAT_CLASS: List<string> = List.of(CLASS);
  static readonly FORMAT_PROPERTIES: List<string> = List.of(PROPERTIES);
  static readonly TTL_DONT_CACHE: long = -1n;
  static readonly TTL_NO_EXPIRATION_CONTROL: long = -2n;

  protected constructor() {
    super();
  }

  static getControl(formats: List<string>): BundleControl {
    const known = formatsArg(formats);
    return known === BundleControl.FORMAT_DEFAULT ? new BundleControl() : new SingleFormatControl(known);
  }

  static getNoFallbackControl(formats: List<string>): BundleControl {
    return new NoFallbackControl(formatsArg(formats));
  }

  getFormats(baseName: string): List<string> {
    stringArg(baseName, 'Control.getFormats');
    return BundleControl.FORMAT_DEFAULT;
  }

  getCandidateLocales(baseName: string, locale: Locale): List<Locale> {
    return new ArrayList(candidatesFor(placeArgs(baseName, locale, 'getCandidateLocales')));
  }

  getFallbackLocale(baseName: string, locale: Locale): Locale | null {
    return placeArgs(baseName, locale, 'getFallbackLocale').equals(defaultLocale()) ? null : defaultLocale();
  }

  newBundle(
    baseName: string,
    locale: Locale,
    format: string,
    loader: ClassLoader,
    reloads: boolean,
  ): ResourceBundle | null;
  newBundle(baseName: string, locale: Locale, format: string, loader: ClassLoader): ResourceBundle | null {
    const method = 'Control.newBundle';
    const name = this.toBundleName(baseName, locale);
    loaderArg(loader, method);
    if (stringArg(format, method) !== CLASS && format !== PROPERTIES) {
      throw new IllegalArgumentException(unknownFormat(format));
    }
    const load = (each: string): ResourceBundle | null =>
      format === CLASS ? bundleOfClass(each) : bundleOfResource(this.toResourceName(each, 'properties'));
    const language = locale.getLanguage();
    const former = FORMER_CODES.get(language);
    return load(name) ?? (former ? load(name.replace(`${baseName}_${language}`, () => `${baseName}_${former}`)) : null);
  }

  getTimeToLive(baseName: string, locale: Locale): long {
    placeArgs(baseName, locale, 'getTimeToLive');
    return BundleControl.TTL_NO_EXPIRATION_CONTROL;
  }

  /** False, since a program's classes and resources are fixed when it is transpiled. */
  needsReload(
    baseName: string,
    locale: Locale,
    format: string,
    loader: ClassLoader,
    bundle: ResourceBundle,
    loadTime: LongLike,
  ): boolean;
  needsReload(baseName: string, locale: Locale, format: string, loader: ClassLoader, bundle: ResourceBundle): boolean {
    placeArgs(baseName, locale, 'needsReload');
    for (const each of [format, loader, bundle]) nonNull(each, 'Control.needsReload');
    return false;
  }

  toBundleName(baseName: string, locale: Locale): string {
    const { language, script, country, variant } = placeArgs(baseName, locale, 'toBundleName').parts;
    if (!(language || country || variant)) return baseName;
    return `${baseName}_${language}${script && `_${script}`}${country || variant ? `_${country}` : ''}${variant && `_${variant}`}`;
  }

  toResourceName(bundleName: string, suffix: string): string {
    const method = 'Control.toResourceName';
    return `${stringArg(bundleName, method).replaceAll('.', '/')}.${stringArg(suffix, method)}`;
  }
}

class SingleFormatControl extends BundleControl {
  static {
    declareClass(this, 'java.util.ResourceBundle$SingleFormatControl');
  }

  constructor(private readonly formats: List<string>) {
    super();
  }

  override getFormats(baseName: string): List<string> {
    stringArg(baseName, 'Control.getFormats');
    return this.formats;
  }
}

class NoFallbackControl extends SingleFormatControl {
  static {
    declareClass(this, 'java.util.ResourceBundle$NoFallbackControl');
  }

  override getFallbackLocale(baseName: string, locale: Locale): null {
    placeArgs(baseName, locale, 'getFallbackLocale');
    return null;
  }
}
