export { RuntimeException } from './support/throwables';
