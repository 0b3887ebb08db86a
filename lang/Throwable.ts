export { Throwable } from './support/throwables';
