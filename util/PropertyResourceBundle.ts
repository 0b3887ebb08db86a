export { PropertyResourceBundle } from './support/bundles/bundleClasses';
