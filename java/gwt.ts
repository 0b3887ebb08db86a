// Exact numbers to and from code compiled by GWT or J2CL.
export { fromGwtLong, toGwtLong, type GwtLong } from './gwt/gwtLong';
export { fromJ2clLong, toJ2clLong } from './gwt/j2clLong';
export { fromJavaBigDecimal, fromJavaBigInteger } from './gwt/javaMath';
export { fromLongJs, toLongJs, type LongJs } from './gwt/longJs';
