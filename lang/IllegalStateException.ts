export { IllegalStateException } from './support/throwables';
