export { Throwable } from './support/classes/throwables';
