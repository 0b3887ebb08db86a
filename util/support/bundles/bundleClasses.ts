// ResourceBundle makes instances of its subclass PropertyResourceBundle, so one module defines both, in that order.
import { noResource } from '../../../internal/messages/bundles';
import type { InputStream } from '../../../io/InputStream';
import type { Reader } from '../../../io/Reader';
import { StringReader } from '../../../io/StringReader';
import { ClassLoader } from '../../../lang/ClassLoader';
import { badArgument, checkCount, stringArg } from '../../../lang/support/arguments/arguments';
import { knownComponentOf } from '../../../lang/support/classes/arrays';
import { classNameOf, declareClass, isInstanceOf } from '../../../lang/support/classes/classInfo';
import { JavaObject } from '../../../lang/support/classes/JavaObject';
import type { Enumeration } from '../../Enumeration';
import { HashMap } from '../../HashMap';
import { HashSet } from '../../HashSet';
import type { Locale } from '../../Locale';
import { MissingResourceException } from '../../MissingResourceException';
import { Properties } from '../../Properties';
import type { Set } from '../../Set';
import { defaultLocale } from '../locale/defaults';
import { localeArg } from '../locale/LocaleCore';
import { castToString, failedCast } from '../properties/casts';
import { BundleControl, loaderArg } from './BundleControl';
import { inheritedKeys } from './keys';
import { bundleText } from './loading';
import { cache, Lookup } from './lookup';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Any = any;

/** An array from TypeScript has no type but that of its elements. */
const isStringArray = (value: unknown): value is string[] =>
  Array.isArray(value) &&
  (knownComponentOf(value)?.getName() ?? 'java.lang.String') === 'java.lang.String' &&
  value.every((each) => each == null || typeof each === 'string');

/** Texts for one locale. What a bundle lacks comes from its parent, the bundle of a less specific locale. */
export abstract class ResourceBundle extends JavaObject {
  static {
    declareClass(this, 'java.util.ResourceBundle');
  }

  static readonly Control = BundleControl;

  protected parent: ResourceBundle | null = null;
  /** @internal */
  $baseName: string | null = null;
  /** @internal */
  $locale: Locale | null = null;
  #ownKeys: Set<string> | undefined;

  /** Looks among the classes and .properties files of a transpiled program. */
  static getBundle(baseName: string, control?: BundleControl): ResourceBundle;
  static getBundle(baseName: string, locale: Locale, control?: BundleControl): ResourceBundle;
  static getBundle(baseName: string, locale: Locale, loader: ClassLoader, control?: BundleControl): ResourceBundle;
  static getBundle(baseName: string, ...rest: unknown[]): ResourceBundle {
    const method = 'ResourceBundle.getBundle';
    checkCount(arguments.length, 1, 4, method);
    stringArg(baseName, method);
    const control =
      rest.at(-1) instanceof BundleControl ? rest.pop() : BundleControl.getControl(BundleControl.FORMAT_DEFAULT);
    if (rest.length > 2) throw badArgument(rest[2], method, 'a ResourceBundle.Control');
    const locale = rest.length ? localeArg(rest[0], method) : defaultLocale();
    const loader = rest.length > 1 ? loaderArg(rest[1], method) : ClassLoader.getSystemClassLoader();
    return new Lookup(baseName, loader, control as BundleControl).find(locale);
  }

  static clearCache(loader?: ClassLoader): void {
    if (arguments.length) loaderArg(loader, 'ResourceBundle.clearCache');
    cache.clear();
  }

  abstract getKeys(): Enumeration<string>;

  /** This bundle's own value, or null. */
  protected abstract handleGetObject(key: string): Any;

  getObject(key: string): Any {
    const value = this.handleGetObject(key) ?? this.parent?.getObject(key);
    if (value == null) throw new MissingResourceException(noResource(classNameOf(this), key), classNameOf(this), key);
    return value;
  }

  getString(key: string): string {
    return castToString(this.getObject(key));
  }

  getStringArray(key: string): string[] {
    const value = this.getObject(key);
    if (!isStringArray(value)) throw failedCast(value, '[Ljava.lang.String;');
    return value;
  }

  /** Null unless `getBundle` found this bundle. */
  getBaseBundleName(): string | null {
    return this.$baseName;
  }

  /** The locale that this bundle was written for, which may be less specific than the one asked for. */
  getLocale(): Locale | null {
    return this.$locale;
  }

  containsKey(key: string): boolean {
    stringArg(key, 'ResourceBundle.containsKey');
    return this.handleKeySet().contains(key) || (this.parent?.containsKey(key) ?? false);
  }

  keySet(): Set<string> {
    const keys = new HashSet<string>();
    keys.addAll(this.handleKeySet());
    for (let each = this.parent; each; each = each.parent) keys.addAll(each.handleKeySet());
    return keys;
  }

  protected handleKeySet(): Set<string> {
    if (!this.#ownKeys) {
      const keys = new HashSet<string>();
      for (const key of this.getKeys()) if (this.handleGetObject(key) != null) keys.add(key);
      this.#ownKeys = keys;
    }
    return this.#ownKeys;
  }

  protected setParent(parent: ResourceBundle | null): void {
    this.parent = parent;
  }

  /** @internal A bundle that has chosen its own parent keeps it. */
  $place(baseName: string, locale: Locale, parent: ResourceBundle | null): void {
    [this.$baseName, this.$locale] = [baseName, locale];
    if (parent && !this.parent) this.setParent(parent);
  }
}

export declare namespace ResourceBundle {
  export type Control = BundleControl;
}

/** A bundle that is read from the text of a .properties file. */
export class PropertyResourceBundle extends ResourceBundle {
  static {
    declareClass(this, 'java.util.PropertyResourceBundle');
  }

  readonly #texts: HashMap<string, string>;

  /** Reads a stream as UTF-8, or as ISO 8859-1 if it is not that. */
  constructor(source: InputStream | Reader) {
    super();
    const properties = new Properties();
    const isStream = isInstanceOf(source, 'java.io.InputStream');
    properties.load(isStream ? new StringReader(bundleText(source as InputStream)) : source);
    this.#texts = new HashMap(properties);
  }

  handleGetObject(key: string): Any {
    return this.#texts.get(stringArg(key, 'PropertyResourceBundle.handleGetObject'));
  }

  getKeys(): Enumeration<string> {
    return inheritedKeys(this.#texts.keySet(), this.parent);
  }

  protected override handleKeySet(): Set<string> {
    return this.#texts.keySet();
  }
}
