import * as java from './packages';
import { installJava } from './support/install';

export { setMaxBitLength } from '../lang/support/limits';

installJava(java);
