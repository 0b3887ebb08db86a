export { IllegalStateException } from './support/classes/throwables';
