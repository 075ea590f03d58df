// What the runtime is told of sub-projects. `src/runtime-mk/projects/projects.mk` explains each part.
import { posix } from 'node:path';
import { factsOf } from '../analyse/facts.js';
import { mayHaveHooks } from '../analyse/hooks.js';
import type { Program } from '../analyse/program.js';
import type { Project } from '../analyse/projects.js';
import type { Piece } from '../layout.js';
import { literalValue } from '../make-text.js';

export function projectText({ name, program }: Project, form: 'staged' | 'embedded'): string {
  return (
    `cmk.told.project.${name} := ${form}:${mayHaveHooks(program) ? 'probe' : 'no'}\n` +
    `cmk.told.project.targets.${name} := ${literalValue([...new Set(targetsIn(program))].join(' '))}\n` +
    (isClosed(program) ? `cmk.told.project.closed.${name} := yes\n` : '')
  );
}

/** A script that writes the files to `program/`, in a folder that holds the runtime. */
export function embeddedText({ name }: Project, files: Map<string, Piece[]>): string {
  const lines = [...files].flatMap(([file, pieces]) => {
    const path = `program/${file}`;
    const commands = pieces.map((piece) =>
      typeof piece === 'string' ? `printf %s ${quote(piece)}` : 'cat compose.mk',
    );
    return [`mkdir -p ${quote(posix.dirname(path))}`, `{ ${commands.join('; ')}; } >${quote(path)}`];
  });
  // The runtime drops this constant from any text that it hands on.
  const script = lines.join('\n').replaceAll('$(cmk.nothing)', () => "$''(cmk.nothing)");
  return `cmk.told.project.files.${name} := ${literalValue(script)}\n`;
}

const quote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** Neither make's special targets nor a rule for any name, which would claim every file in the folder. */
function targetsIn({ modules, projects }: Program): string[] {
  const own = modules.flatMap((module) => factsOf(module).targets.map(({ name }) => name));
  const below = projects.flatMap(({ name, program }) =>
    targetsIn(program).flatMap((target) => [`${name}/${target}`, `projects/${target}`]),
  );
  return [...own.filter((name) => !/^(?:%|\.[A-Z_]+)$/.test(name)), ...below];
}

function isClosed({ modules, incomplete }: Program): boolean {
  const addsTargets = ({ name }: { name: string }): boolean => name !== 'dotenv.import';
  return (
    !incomplete &&
    modules.map(factsOf).every(({ computed, imports }) => !computed && !imports.some(addsTargets))
  );
}
