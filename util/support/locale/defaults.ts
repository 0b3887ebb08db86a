// The default locales. They start as en-US on every machine, so that a program's output does not depend on its host.
import type { Locale } from '../../Locale';
import { LocaleCore, NO_PARTS } from './LocaleCore';

/** What `Locale.setDefault` has set: the general default, and those of the two categories. */
export const chosenDefaults: { general?: Locale; DISPLAY?: Locale; FORMAT?: Locale } = {};

let unitedStates: Locale | undefined;

/** `Locale.US`. It gains the rest of Locale's methods when that class loads. */
export const initialLocale = (): Locale =>
  (unitedStates ??= new LocaleCore({ ...NO_PARTS, language: 'en', country: 'US' }) as Locale);

export const defaultLocale = (category: keyof typeof chosenDefaults = 'general'): Locale =>
  chosenDefaults[category] ?? initialLocale();
