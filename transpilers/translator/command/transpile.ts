import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from './errors';
import { javaFilesIn, prepare } from './toolchain';

export interface Job {
  readonly sources: string;
  readonly output: string;
  readonly sourcePath: readonly string[];
  readonly classPath: readonly string[];
  readonly isStrict: boolean;
  /** Whether collections are arrays and plain objects, as javalib-jsweet has them. */
  readonly usesShapes: boolean;
}

/** Written only if absent, so that the user's own settings last. Java's null fits every type, so `strict` is off. */
const PROJECT_FILES = {
  'package.json': { private: true, type: 'module' },
  'tsconfig.json': {
    compilerOptions: { target: 'ES2022', module: 'NodeNext', strict: false, skipLibCheck: true, types: [] },
  },
};

const isFolder = (name: string): boolean | undefined => statSync(name, { throwIfNoEntry: false })?.isDirectory();

/** As for javac, `folder/*` stands for the jars in a folder. */
function expand(entry: string): string[] {
  const isWildcard = path.basename(entry) === '*';
  const name = isWildcard ? path.dirname(entry) : entry;
  if (!existsSync(name)) throw new UserError(`${name} does not exist.`);
  if (!isWildcard) return [name];
  const jars = readdirSync(name).filter((file) => /\.jar$/i.test(file));
  return jars.sort().map((file) => path.join(name, file));
}

/** Returns the exit status. */
export function transpile(job: Job): number {
  const { sources, output } = job;
  if (!isFolder(sources)) throw new UserError(`${sources} is not a folder.`);
  if (javaFilesIn(sources).every((file) => path.basename(file) === 'module-info.java'))
    throw new UserError(`there are no .java files in ${sources}.`);
  if (isFolder(output) === false) throw new UserError(`${output} is not a folder.`);
  const [sourcePath, classPath] = [job.sourcePath, job.classPath].map((entries) => entries.flatMap(expand));

  const { command, jsweet, declarations } = prepare();
  mkdirSync(output, { recursive: true });
  const options = {
    ...job,
    sourcePath: sourcePath.join(path.delimiter),
    classPath: [...classPath, ...jsweet].join(path.delimiter),
    members: path.join(__dirname, 'members.txt'),
    declarations,
  };
  const args = [...command.slice(1), ...Object.entries(options).map(([name, value]) => `${name}=${value}`)];
  const { status, error } = spawnSync(command[0], args, { stdio: 'inherit' });
  if (error) throw new UserError(`Java could not be started: ${error.message}`);
  if (status !== 0) return 1;

  for (const [name, settings] of Object.entries(PROJECT_FILES)) {
    const file = path.join(output, name);
    if (!existsSync(file)) writeFileSync(file, `${JSON.stringify(settings, null, 2)}\n`);
  }
  return 0;
}
