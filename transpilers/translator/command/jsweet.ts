import { statusOf, UsageError } from './errors';
import { ENVIRONMENT_HELP } from './toolchain';
import { transpile } from './transpile';

const USAGE = 'Usage: javalib-jsweet <java-source-dir> <ts-output-dir>';

const HELP = `${USAGE}

Transpiles Java to TypeScript in which a List is an array and a Map a plain object. What cannot be exact is a warning,
with its file and line. \`javalib transpile\` gives Java's own collections instead.

  npx javalib-jsweet src/main/java out
  npx tsc -p out
  node out/com/example/Main.js

${ENVIRONMENT_HELP}`;

function run(args: string[]): number {
  const option = args.find((each) => each.startsWith('-'));
  if (option || args.length !== 2) throw new UsageError(option ? `unknown option ${option}` : 'expected two folders');
  const [sources, output] = args;
  return transpile({ sources, output, sourcePath: [], classPath: [], isStrict: false, usesShapes: true });
}

/** Returns the exit status. */
export function main(args: string[]): number {
  if (!args.includes('--help') && !args.includes('-h')) return statusOf('javalib-jsweet', USAGE, () => run(args));
  console.log(HELP);
  return 0;
}
