export { IllegalArgumentException } from './support/throwables';
