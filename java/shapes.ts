export { arrayOf } from '../lang/support/classes/arrays';
