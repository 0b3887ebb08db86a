// Java's stack traces. They would weigh on the smallest bundles, so Throwable has them only once a program imports
// StackTraceElement or something that a trace can be printed to.
import { printError } from '../../../internal/host';
import type { StackTraceElement } from '../../StackTraceElement';
import type { Throwable } from '../../Throwable';
import { badArgument } from '../arguments/arguments';
import { arrayOf } from '../classes/arrays';
import { traces, type LinePrinter } from '../classes/throwables';
import { standardStreams } from './standardStreams';

type Frame = [className: string, methodName: string, fileName: string | null, line: number];

/** The elements that an exception has, and the engine's text when it got them. `fillInStackTrace` renews that text. */
const known = /* @__PURE__ */ new WeakMap<Error, [string | undefined, StackTraceElement[]]>();

/** Reads V8's `at name (place:line:column)`, and the other engines' `name@place:line:column`. */
function parseFrame(text: string): Frame | undefined {
  const match = /^ {4}at (?:async )?(?:(.*?) \()?(.*?)\)?$/.exec(text) ?? /^([^@\s]*)@(.*:\d+)$/.exec(text);
  if (!match) return undefined;
  const name = (match[1] || '<anonymous>').replace(/^new (.*)/, '$1.<init>').replace(/ \[as .*/, '');
  const place = /([^/\\]*):(\d+):\d+$/.exec(match[2]);
  const dot = name.lastIndexOf('.');
  const className = dot > 0 ? name.slice(0, dot) : (place?.[1].replace(/\.\w+$/, '') ?? '<unknown>');
  return [className, name.slice(dot + 1), place?.[1] ?? null, place ? Number(place[2]) : -1];
}

export function enableTraces(Element: typeof StackTraceElement): void {
  function framesOf(error: Error): StackTraceElement[] {
    if ((error as Throwable).$hasTrace === false) return [];
    const { stack, message } = error;
    if (!known.has(error) || known.get(error)![0] !== stack) {
      // A message may itself hold a trace.
      const lines = (message?.includes('\n') ? stack?.replace(message, '') : stack)?.split('\n') ?? [];
      const frames = lines.map(parseFrame).filter((frame) => frame !== undefined);
      known.set(error, [stack, frames.map((frame) => new Element(...frame))]);
    }
    return known.get(error)![1];
  }

  traces.read = (error) => arrayOf(Element, [...framesOf(error)]);
  traces.write = (error, frames) => {
    if (!Array.isArray(frames)) throw badArgument(frames, 'Throwable.setStackTrace', 'a StackTraceElement[]');
    const wrong = frames.findIndex((frame) => !(frame instanceof Element));
    if (wrong >= 0) throw badArgument(frames[wrong], 'Throwable.setStackTrace', 'a StackTraceElement');
    known.set(error, [error.stack, [...frames]]);
  };
  traces.print = (error, out) => printTrace(error, framesOf, out ?? standardStreams.err);
}

function printTrace(root: Error, framesOf: (error: Error) => StackTraceElement[], out?: LinePrinter | null): void {
  const lines: string[] = [];
  const print = (line: string): unknown => (out ? out.println(line) : lines.push(line));
  const seen = new Set<Error>();
  const pending: [Error, string, string, StackTraceElement[]][] = [[root, '', '', []]];
  while (pending.length) {
    const [error, indent, caption, outer] = pending.pop()!;
    print(indent + caption + (seen.has(error) ? `[CIRCULAR REFERENCE: ${error}]` : error.toString()));
    if (seen.has(error)) continue;
    seen.add(error);
    const frames = framesOf(error);
    let shared = 0;
    while (frames.at(-1 - shared)?.equals(outer.at(-1 - shared))) shared++;
    for (const frame of frames.slice(0, frames.length - shared)) print(`${indent}\tat ${frame}`);
    if (shared) print(`${indent}\t... ${shared} more`);
    const cause = (error as Throwable).getCause ? (error as Throwable).getCause() : error.cause;
    if (cause) pending.push([Object(cause), indent, 'Caused by: ', frames]);
    for (const each of (error as Throwable).getSuppressed?.().reverse() ?? []) {
      pending.push([each, `${indent}\t`, 'Suppressed: ', frames]);
    }
  }
  if (!out) printError(lines.join('\n'));
}
