import type { Input } from './analyse/files.js';
import { mayHaveHooks } from './analyse/hooks.js';
import type { Module } from './analyse/module.js';
import { loadProgram, type Program } from './analyse/program.js';
import { PROJECT_FILE } from './analyse/projects.js';
import { runsInBash } from './analyse/shell.js';
import { interpreterText, outlineText } from './lower/preamble.js';
import { lowerer } from './lower/program.js';
import { projectText } from './lower/projects.js';
import { withFinalNewline } from './make-text.js';
import type { Reader } from './reader.js';
import type { Failure } from './transpile.js';

/** A program compiled for `cmk exec`, in which make's messages can name the source. */
export interface Staged {
  ok: true;
  /** A Makefile for each `.cmk` file, the program first. Every line has the number that it has in the source. */
  units: { name: string; text: string }[];
  /** To be read before the units: the text that did not fit on its lines, and the outline. */
  prelude: string;
  projects: { name: string; file: string; staged: Staged }[];
  /** Every file that the result depends on. */
  inputs: Input[];
  /** Whether the result also depends on which files a directory holds. */
  volatile: boolean;
  mayHaveHooks: boolean;
  /** Whether every recipe surely runs in a bash that reads `BASH_ENV`. */
  runsInBash: boolean;
}

export function stage(path: string, reader: Reader, interpreter?: string): Staged | Failure {
  const program = loadProgram(path, reader, interpreter);
  return program.diagnostics.length > 0
    ? { ok: false, diagnostics: program.diagnostics }
    : stageProgram(program);
}

export function stageProgram(program: Program): Staged {
  const indexes = new Map(
    program.modules.filter(({ compiled }) => compiled).map((module, index) => [module, index]),
  );
  const prelude: string[] = [];
  const include = (module: Module): string => `$(call cmk.include.unit,${indexes.get(module)})\n`;
  const lower = lowerer(program, {
    include,
    keepsRuntimeInclude: false,
    nameOf: (module) => module.path,
    hoist(text) {
      const name = `cmk.hoisted.${prelude.length}`;
      prelude.push(`define ${name}\n${text}endef\n`);
      return `$(eval $(value ${name}))`;
    },
  });
  const units = [...indexes.keys()].map((module) => ({
    name: module.path,
    text: withFinalNewline(lower(module)),
  }));
  const before = interpreterText(program, include);
  if (before) prelude.push(`define cmk.staged.before\n${before}endef\n`);
  prelude.push('cmk.told.top := yes\n', outlineText(program));
  prelude.push(...program.projects.map((project) => projectText(project, 'staged')));
  const projects = program.projects.map(({ name, program }) => ({
    name,
    file: PROJECT_FILE,
    staged: stageProgram(program),
  }));
  const { inputs, volatile } = program.files;
  return {
    ok: true,
    units,
    prelude: prelude.join(''),
    projects,
    inputs,
    volatile: volatile || projects.some(({ staged }) => staged.volatile),
    mayHaveHooks: mayHaveHooks(program),
    runsInBash: runsInBash(program),
  };
}
