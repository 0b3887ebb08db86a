import { host } from '../internal/hostProcess';
import { emptyKey } from '../internal/messages/arguments';
import { cannotExit } from '../internal/messages/system';
import type { long } from '../internal/types';
import type { InputStream } from '../io/InputStream';
import { PrintStream } from '../io/PrintStream';
import { HostOutput } from '../io/support/standard/HostOutput';
import { streamArg } from '../io/support/streams/overloads';
import { SecurityException } from './SecurityException';
import { intArg, nullableStringArg, stringArg } from './support/arguments/arguments';
import { properties } from './support/boxes/properties';
import type { JavaArray } from './support/classes/arrays';
import { declareClass } from './support/classes/classInfo';
import { identityHash } from './support/classes/identityHash';
import { IllegalArgumentException } from './support/classes/throwables';
import { hashOf } from './support/classes/values';
import { printfParts } from './support/deferred/printf';
import { arraycopy } from './support/system/arraycopy';
import { standardStreams } from './support/system/standardStreams';

function keyArg(key: unknown, method: string): string {
  if (key === '') throw new IllegalArgumentException(emptyKey);
  return stringArg(key, method);
}

const printStreamArg = (stream: PrintStream | null, method: string): PrintStream | null =>
  stream == null ? null : streamArg(stream, 'println', method, 'a PrintStream');

/** The standard streams, the clocks, the environment and the system properties. */
export class System {
  static {
    declareClass(this, 'java.lang.System');
    // These state how javalib itself behaves, which is as JDK 25. Those of a machine, such as `os.name`, are absent.
    properties.set('java.version', '25').set('java.specification.version', '25');
    properties.set('line.separator', '\n').set('file.encoding', 'UTF-8');
    properties.set('file.separator', '/').set('path.separator', ':');
  }

  private constructor() {}

  static get in(): InputStream {
    if (standardStreams.in === undefined) standardStreams.in = new (printfParts().HostInput)();
    return standardStreams.in!;
  }

  /** Under Node each call has written before it returns. Elsewhere each finished line goes to `console.log`. */
  static get out(): PrintStream {
    if (standardStreams.out === undefined) standardStreams.out = new PrintStream(new HostOutput(1));
    return standardStreams.out!;
  }

  static get err(): PrintStream {
    if (standardStreams.err === undefined) standardStreams.err = new PrintStream(new HostOutput(2));
    return standardStreams.err!;
  }

  static setIn(stream: InputStream | null): void {
    standardStreams.in = stream == null ? null : streamArg(stream, 'read', 'System.setIn', 'an InputStream');
  }

  static setOut(stream: PrintStream | null): void {
    standardStreams.out = printStreamArg(stream, 'System.setOut');
  }

  static setErr(stream: PrintStream | null): void {
    standardStreams.err = printStreamArg(stream, 'System.setErr');
  }

  static arraycopy(source: unknown, from: number, target: unknown, to: number, length: number): void {
    const method = 'System.arraycopy';
    arraycopy(
      source as JavaArray,
      intArg(from, method),
      target as JavaArray,
      intArg(to, method),
      intArg(length, method),
    );
  }

  /** Strings and other primitives have no identity in JavaScript, so equal ones hash alike. */
  static identityHashCode(value: unknown): number {
    return Object(value) === value ? identityHash(value as object) : hashOf(value) & 0x7fffffff;
  }

  static currentTimeMillis(): long {
    return BigInt(Date.now());
  }

  /** As fine as the host's `performance.now()`. */
  static nanoTime(): long {
    return BigInt(Math.round((host.performance ?? Date).now() * 1e6));
  }

  /** Always '\n'. */
  static lineSeparator(): string {
    return '\n';
  }

  static getenv(name: string): string | null {
    const value = host.process?.env?.[stringArg(name, 'System.getenv')];
    return typeof value === 'string' ? value : null;
  }

  /** Ends the process. Where there is none, it throws what Java throws when exiting is forbidden. */
  static exit(status: number): void {
    const code = intArg(status, 'System.exit');
    host.process?.exit?.(code);
    throw new SecurityException(cannotExit(code));
  }

  /** In Java too this is a hint that may be ignored. */
  static gc(): void {}

  /** No object is ever waiting to be finalized. */
  static runFinalization(): void {}

  static getProperty(key: string): string | null;
  static getProperty(key: string, fallback: string): string;
  static getProperty(key: string, fallback: string | null): string | null;
  static getProperty(key: string, fallback?: string | null): string | null {
    const method = 'System.getProperty';
    const otherwise = nullableStringArg(fallback, method);
    return properties.get(keyArg(key, method)) ?? otherwise;
  }

  /** Returns the value it replaces. */
  static setProperty(key: string, value: string): string | null {
    const method = 'System.setProperty';
    const previous = properties.get(keyArg(key, method)) ?? null;
    properties.set(key, stringArg(value, method));
    return previous;
  }

  /** Returns the value it removes. */
  static clearProperty(key: string): string | null {
    const previous = properties.get(keyArg(key, 'System.clearProperty')) ?? null;
    properties.delete(key);
    return previous;
  }
}
