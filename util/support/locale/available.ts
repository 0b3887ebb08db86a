import { localesNotLoaded } from '../../../internal/messages/locale';
import { IllegalStateException } from '../../../lang/IllegalStateException';
import type { Locale } from '../../Locale';
import { loadedSource } from './localeData';

export function availableLocales(): Locale[] {
  const source = loadedSource();
  if (!source) throw new IllegalStateException(localesNotLoaded);
  return source.available();
}
