// The project that the working directory belongs to. `bin/cmk` finds it in the same way, without Node.
import { type Dirent, readdirSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { diskReader, isDirectory, isFile } from '../disk.js';
import { Scope } from '../tooling/scope.js';
import { loadProgram } from '../transpile/analyse/program.js';
import { failed, NO_SUCH_FILE } from '../transpile/reader.js';

export const MAIN = 'main.cmk';

export type Project = { ok: true; folder: string } | { ok: false; problem: string };

/** The nearest `main.cmk`. In a folder above, it may be that of a stranger who shares `/tmp`, say. */
export function findProject(): Project {
  const start = process.cwd();
  for (let folder = start; ; folder = dirname(folder)) {
    const path = join(folder, MAIN);
    if (isFile(path)) {
      const trusted =
        folder === start || [process.geteuid?.(), statSync(start).uid].includes(statSync(path).uid);
      return trusted ? { ok: true, folder } : { ok: false, problem: `${path} belongs to another user` };
    }
    if (folder === dirname(folder))
      return { ok: false, problem: `there is no ${MAIN} here or in a folder above` };
  }
}

/** Whether a word on the command line names a program, by its name or its shebang, and so is no target. */
export function isProgram(word: string): boolean {
  if (/\.c?mk$|(?:^|\/)(?:GNUm|M|m)akefile$/.test(word)) return true;
  const bytes = isFile(word) ? diskReader.read(word) : NO_SUCH_FILE;
  return (
    !failed(bytes) && /^#!.*(?:cmk|mk\.interpret|make)/.test(Buffer.from(bytes.subarray(0, 200)).toString())
  );
}

/** Moves to the project's folder, where its paths start. Gives a function that names a path as the user would. */
export function enterProject(): ((path: string) => string) | undefined {
  const [project, start] = [findProject(), process.cwd()];
  if (!project.ok) {
    process.stderr.write(
      `cmk: error: ${project.problem}\n  hint: name a file, or start a project with "cmk init"\n`,
    );
    process.exitCode = 1;
    return undefined;
  }
  process.chdir(project.folder);
  return (path) => (path.startsWith('/') ? path : relative(start, path));
}

export interface Sources {
  files: string[];
  shown: (path: string) => string;
}

/** What `check` or `fmt` is to work on: the files named, those in the folders named, or else the project's. */
export function chooseSources(command: string, paths: string[]): Sources | undefined {
  const shown = paths.length === 0 ? enterProject() : (path: string): string => path;
  if (!shown) return undefined;
  const isFolder = (path: string): boolean => path !== '-' && isDirectory(path);
  if (paths.every(isFolder)) mentionTarget(command);
  const named = paths.length === 0 ? ['.'] : paths;
  return { files: named.flatMap((path) => (isFolder(path) ? programsIn(path) : path)), shown };
}

/** Whoever types `cmk check` may have meant the program's own `check`. */
function mentionTarget(command: string): void {
  if (!isFile(MAIN)) return;
  const rules = new Scope(loadProgram(MAIN, diskReader)).targets.get(command) ?? [];
  if (rules.some(({ origin }) => origin === 'program'))
    process.stderr.write(
      `note: this is cmk's own ${command}; "cmk run ${command}" runs the target in ${MAIN}\n`,
    );
}

/** Links are not followed, and hidden folders and other people's packages are left out. */
function programsIn(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(?:\.|node_modules$)/.test(entry.name) ? [] : programsIn(path);
    return entry.isFile() && entry.name.endsWith('.cmk') ? [path] : [];
  });
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    // Such as a database's files, which a container's user owns.
    return [];
  }
}
