export { compareText as compareTo } from '../lang/support/classes/values';
