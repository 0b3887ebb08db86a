import { stringHash } from '../internal/stringHash';
import { badCount, intArg, nullableStringArg, stringArg } from './support/arguments/arguments';
import { declareClass, SERIALIZABLE } from './support/classes/classInfo';
import { JavaObject } from './support/classes/JavaObject';
import { enableTraces } from './support/system/traces';

const NATIVE_LINE = -2;

type Name = string | null;

/** One call in a stack trace. Those of a thrown exception describe JavaScript's stack. */
export class StackTraceElement extends JavaObject {
  static {
    declareClass(this, 'java.lang.StackTraceElement', SERIALIZABLE);
    enableTraces(this);
  }

  /** The class loader, the module, its version, the class, the method and the file. */
  private readonly names: readonly Name[];
  private readonly line: number;

  constructor(className: string, methodName: string, fileName: Name, line: number);
  constructor(
    loader: Name,
    module: Name,
    version: Name,
    className: string,
    methodName: string,
    fileName: Name,
    line: number,
  );
  constructor(...args: unknown[]) {
    super();
    const method = 'new StackTraceElement';
    if (args.length === 4) args.unshift(null, null, null);
    if (args.length !== 7) throw badCount(args.length, method, '4 or 7');
    this.line = intArg(args.pop(), method);
    this.names = args.map((name, index) => (index === 3 || index === 4 ? stringArg : nullableStringArg)(name, method));
  }

  getClassLoaderName(): Name {
    return this.names[0];
  }

  getModuleName(): Name {
    return this.names[1];
  }

  getModuleVersion(): Name {
    return this.names[2];
  }

  getClassName(): string {
    return this.names[3]!;
  }

  getMethodName(): string {
    return this.names[4]!;
  }

  getFileName(): Name {
    return this.names[5];
  }

  getLineNumber(): number {
    return this.line;
  }

  isNativeMethod(): boolean {
    return this.line === NATIVE_LINE;
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof StackTraceElement)) return false;
    return this.line === other.line && this.names.every((name, index) => name === other.names[index]);
  }

  override hashCode(): number {
    const parts = [3, 4, 0, 1, 2, 5].map((index) => stringHash(this.names[index] ?? ''));
    return [...parts, this.line].reduce((hash, part) => (Math.imul(hash, 31) + part) | 0);
  }

  override toString(): string {
    const [loader, module, version, className, methodName, file] = this.names;
    const origin = (loader ? `${loader}/` : '') + (module ? module + (version ? `@${version}` : '') : '');
    const source = file === null ? 'Unknown Source' : this.line < 0 ? file : `${file}:${this.line}`;
    return `${origin && `${origin}/`}${className}.${methodName}(${this.isNativeMethod() ? 'Native Method' : source})`;
  }
}
