export { implement, lambda } from '../lang/support/classes/interfaces';
