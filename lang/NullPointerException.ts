export { NullPointerException } from './support/throwables';
