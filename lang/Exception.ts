export { Exception } from './support/throwables';
