import { arrayOf } from '../../lang/support/classes/arrays';
import { caught } from '../../lang/support/classes/engineErrors';
import { System } from '../../lang/System';
import { Throwable } from '../../lang/Throwable';
import type { Value } from './value';

export type Main = (args: string[]) => void;

const host: Value = globalThis;

let started: Main | undefined;

function run(main: Main): void {
  try {
    main(arrayOf(String, host.process?.argv?.slice(2) ?? []));
  } catch (thrown) {
    const error = caught(thrown);
    if (!(error instanceof Throwable) || !host.process?.argv) throw error;
    System.err.print('Exception in thread "main" ');
    error.printStackTrace();
    host.process.exitCode = 1;
  }
}

/** Of the modules that call this as they load, only the last runs its `main`. A module loads after those it imports. */
export function runUnlessSuperseded(main: Main): void {
  started = main;
  Promise.resolve().then(() => started === main && run(main));
}

/** Node gives a module its real path, while the command line may have a link, or leave out the extension. */
function isEntry(url: string): boolean {
  const given: string | undefined = host.process?.argv?.[1];
  if (!given || !url?.startsWith('file:')) return false;
  const files = host.process.getBuiltinModule?.('node:fs');
  const own = decodeURIComponent(new host.URL(url).pathname).replace(/^\/(?=\w:)/, '');
  return [given, `${given}.js`].some(
    (path) => (files?.existsSync(path) ? files.realpathSync(path) : path).replaceAll('\\', '/') === own,
  );
}

/** Runs a class's `main` if Node was given its module, whose `import.meta` this takes. */
export function launch(meta: object, main: Main): void {
  if (isEntry((meta as { url: string }).url)) runUnlessSuperseded(main);
}
