export { IllegalArgumentException } from './support/classes/throwables';
