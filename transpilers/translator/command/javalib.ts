import { delimiter } from 'node:path';
import { statusOf, UsageError } from './errors';
import { ENVIRONMENT_HELP } from './toolchain';
import { transpile } from './transpile';

const USAGE = 'Usage: javalib transpile <source-dir> <output-dir> [--source-path PATH] [--class-path PATH] [--strict]';

const HELP = `${USAGE}

Transpiles Java to TypeScript that gives the JVM's numbers, text and exceptions.

  npx javalib transpile src/main/java out --source-path lib/iban4j-sources.jar
  npx tsc -p out
  node out/com/example/Main.js

Options:
  --source-path PATH  Folders and source jars. The classes that the program reaches there are transpiled too.
  --class-path PATH   Jars to compile against, such as annotations. Their code is not transpiled.
  --strict            A member that has no implementation is an error, not a warning.

A PATH has "${delimiter}" between its entries, and an option can be repeated.

${ENVIRONMENT_HELP}`;

function run([command, ...args]: string[]): number {
  if (command !== 'transpile') throw new UsageError(command ? `unknown command ${command}` : 'expected a command');
  const paths = new Map<string, string[]>([
    ['--source-path', []],
    ['--class-path', []],
  ]);
  const folders: string[] = [];
  let isStrict = false;
  for (let index = 0; index < args.length; index++) {
    const [option, ...attached] = args[index].split('=');
    const entries = paths.get(option);
    if (entries) {
      const value = attached.length ? attached.join('=') : args[++index];
      if (value === undefined) throw new UsageError(`${option} needs a path`);
      entries.push(...value.split(delimiter).filter(Boolean));
    } else if (args[index] === '--strict') isStrict = true;
    else if (option.startsWith('-')) throw new UsageError(`unknown option ${args[index]}`);
    else folders.push(args[index]);
  }
  if (folders.length !== 2) throw new UsageError('expected two folders');
  const [sourcePath, classPath] = paths.values();
  return transpile({ sources: folders[0], output: folders[1], sourcePath, classPath, isStrict, usesShapes: false });
}

/** Returns the exit status. */
export function main(args: string[]): number {
  if (!args.includes('--help') && !args.includes('-h')) return statusOf('javalib', USAGE, () => run(args));
  console.log(HELP);
  return 0;
}
