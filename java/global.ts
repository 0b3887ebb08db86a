import * as java from './packages';
import { installJava } from './support/install';

export { setMaxBitLength } from '../lang/support/arithmetic/limits';
export { parseAmount } from '../text/support/amounts/parseAmount';
export { revive } from './support/revive';

installJava(java);
