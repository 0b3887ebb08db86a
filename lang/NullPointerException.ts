export { NullPointerException } from './support/classes/throwables';
