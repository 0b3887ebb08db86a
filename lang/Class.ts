import { ClassName } from './support/classes/ClassName';

/** A Java class, interface, array type or primitive type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars
export class Class<T = any> extends ClassName {}
