export { ResourceBundle } from './support/bundles/bundleClasses';
