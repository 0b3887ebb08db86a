export { Exception } from './support/classes/throwables';
