export { RuntimeException } from './support/classes/throwables';
