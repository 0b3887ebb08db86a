/**
 * `import 'javalib/locales'` loads the data of every locale that JDK 25 has. Without it, only English and the root
 * locale can be formatted in.
 *
 * @module
 */
import { allLocales } from '../util/support/locale/allLocales';
import { SOURCE } from '../util/support/locale/localeData';

Object.defineProperty(globalThis, SOURCE, { value: allLocales, configurable: true });
