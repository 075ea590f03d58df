import type { Command } from 'commander';
import { homedir } from 'node:os';
import { printAnswer, SHELLS } from '../tooling/completion/shells.js';
import { type Programs, suggest } from '../tooling/completion/suggest.js';
import { suggestTargets } from '../tooling/completion/targets.js';
import { NO_SUCH_FILE, type Reader } from '../transpile/reader.js';
import { diskReader, isFile } from '../disk.js';
import { findProject, isProgram, MAIN } from './project.js';
import { writeOutput } from './write.js';

export type ShellName = keyof typeof SHELLS;

/** A pipe or a terminal would keep the user's shell waiting. */
const regularFiles: Reader = {
  ...diskReader,
  read: (path) => (isFile(path) ? diskReader.read(path) : NO_SUCH_FILE),
};

const withHome = (path: string): string => path.replace(/^~(?=\/)/, homedir);

const programs: Programs = {
  isProgram: (word) => isProgram(withHome(word)),
  targets: (file, typed) => suggestTargets(withHome(file), typed, regularFiles),
  projectTargets(typed) {
    const project = findProject();
    if (!project.ok) return undefined;
    process.chdir(project.folder);
    return suggestTargets(MAIN, typed, regularFiles);
  },
};

export function completionCommand(shell: ShellName): void {
  writeOutput(Buffer.from(SHELLS[shell].script));
}

/** What the scripts call on each press of Tab. */
export function suggestCommand(root: Command, shell: ShellName, args: string[]): void {
  const request = SHELLS[shell].request(args);
  const answer = suggest(root, request.words.slice(0, -1), request.words.at(-1) ?? '', programs);
  writeOutput(Buffer.from(printAnswer(answer, request)));
}
