// Finds the chain of bundles for a locale, and keeps each for the next search.
import { invalidControl, invalidTime, noBundle } from '../../../internal/messages/bundles';
import type { ClassLoader } from '../../../lang/ClassLoader';
import { Exception } from '../../../lang/Exception';
import { IllegalArgumentException } from '../../../lang/IllegalArgumentException';
import { LinkageError } from '../../../lang/LinkageError';
import type { List } from '../../List';
import { Locale } from '../../Locale';
import { MissingResourceException } from '../../MissingResourceException';
import type { BundleControl } from './BundleControl';
import type { ResourceBundle } from './bundleClasses';

interface Attempt {
  readonly bundle: ResourceBundle | null;
  readonly format?: string;
  /** Why a bundle that exists could not be made. */
  readonly failure?: Error;
}

interface Kept extends Attempt {
  readonly parent: ResourceBundle | null;
  readonly loadTime: number;
  readonly expiry: number;
}

const DONT_CACHE = -1n;
const NEVER_EXPIRES = -2n;

export const cache = new Map<string, Kept>();

function checked<T>(list: List<T> | null, method: string): T[] {
  const items = [...(list ?? [])];
  if (!items.length || items.some((each) => each == null)) throw new IllegalArgumentException(invalidControl(method));
  return items;
}

export class Lookup {
  private failure: Error | undefined;

  constructor(
    private readonly baseName: string,
    private readonly loader: ClassLoader,
    private readonly control: BundleControl,
  ) {}

  /** The base bundle is the last resort: a bundle for the fallback locale comes before it. */
  find(locale: Locale): ResourceBundle {
    const { baseName, control } = this;
    const kept = cache.get(this.keyOf(locale));
    if (kept?.bundle && kept.expiry === Infinity) return kept.bundle;
    const formats = checked(control.getFormats(baseName), 'getFormats');
    let base: ResourceBundle | null = null;
    for (let target: Locale | null = locale; target; target = control.getFallbackLocale(baseName, target)) {
      const candidates = checked(control.getCandidateLocales(baseName, target), 'getCandidateLocales');
      const found = candidates.reduceRight<ResourceBundle | null>(
        (parent, candidate) => this.link(candidate, formats, parent),
        null,
      );
      if (found && (!Locale.ROOT.equals(found.$locale) || candidates.length === 1)) return found;
      base ??= found;
    }
    if (base) return base;
    const missing = new MissingResourceException(noBundle(baseName, `${locale}`), `${baseName}_${locale}`, '');
    if (this.failure) missing.initCause(this.failure);
    throw missing;
  }

  private keyOf(locale: Locale): string {
    return JSON.stringify([this.baseName, ...Object.entries(locale.parts).sort()]);
  }

  /** The locale's own bundle on top of `parent`, or else `parent`. */
  private link(locale: Locale, formats: string[], parent: ResourceBundle | null): ResourceBundle | null {
    const kept = cache.get(this.keyOf(locale));
    const isUsable = kept && (!kept.bundle || kept.parent === parent);
    const { bundle, failure } =
      isUsable && Date.now() < kept.expiry
        ? kept
        : this.keep(
            locale,
            parent,
            isUsable && this.isCurrent(kept, locale) ? kept : this.load(locale, formats, !!isUsable),
          );
    this.failure = failure ?? this.failure;
    bundle?.$place(this.baseName, locale, parent);
    return bundle ?? parent;
  }

  private isCurrent({ bundle, format, loadTime }: Kept, locale: Locale): boolean {
    return !!bundle && !this.control.needsReload(this.baseName, locale, format!, this.loader, bundle, BigInt(loadTime));
  }

  private load(locale: Locale, formats: string[], reloads: boolean): Attempt {
    let failure: Error | undefined;
    for (const format of formats) {
      try {
        const bundle = this.control.newBundle(this.baseName, locale, format, this.loader, reloads);
        if (bundle) return { bundle, format };
      } catch (error) {
        if (!(error instanceof Exception || error instanceof LinkageError)) throw error;
        failure = error;
      }
    }
    return { bundle: null, failure };
  }

  private keep(locale: Locale, parent: ResourceBundle | null, attempt: Attempt): Attempt {
    const life = BigInt(this.control.getTimeToLive(this.baseName, locale));
    if (life < NEVER_EXPIRES) throw new IllegalArgumentException(invalidTime(life));
    const loadTime = Date.now();
    const expiry = life === NEVER_EXPIRES ? Infinity : loadTime + Number(life);
    if (life !== DONT_CACHE) cache.set(this.keyOf(locale), { ...attempt, parent, loadTime, expiry });
    return attempt;
  }
}
