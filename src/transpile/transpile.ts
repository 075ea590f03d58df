import { runtimeText } from '#runtime';
import { posix } from 'node:path';
import type { Module } from './analyse/module.js';
import { loadProgram } from './analyse/program.js';
import { PROJECT_FILE, type Project } from './analyse/projects.js';
import type { Diagnostic } from './diagnostic.js';
import { filesOf } from './layout.js';
import { interpreterText, outlineText } from './lower/preamble.js';
import { lowerer } from './lower/program.js';
import { embeddedText, projectText } from './lower/projects.js';
import { withFinalNewline } from './make-text.js';
import { encode } from './parse/encoding.js';
import type { Reader } from './reader.js';
import { stageProgram } from './stage.js';

export type RuntimeMode = 'bundle' | 'include' | 'none';

export interface Failure {
  ok: false;
  diagnostics: Diagnostic[];
}

export interface Transpiled {
  ok: true;
  /** The Makefile. */
  code: string;
  /** The same, to be written out: it keeps the bytes of the source that are not UTF-8. */
  bytes: Uint8Array;
}

/** A bundle may be included by a plain Makefile, whose text the runtime still has to read. */
const TOLD_IF_TOP = 'cmk.told.top := $(call cmk.same,$(MAKEFILE),$(cmk.last_read))\n';

/** Compiles a program, with the `.cmk` files that it includes, to one Makefile. */
export function transpileFile(path: string, reader: Reader, runtime: RuntimeMode): Transpiled | Failure {
  const program = loadProgram(path, reader);
  const [main] = program.modules;
  if (!main || program.diagnostics.length > 0) return { ok: false, diagnostics: program.diagnostics };

  const include = (module: Module): string => withFinalNewline(lower(module));
  const lower = lowerer(program, {
    include,
    keepsRuntimeInclude: runtime === 'none',
    // The output must not depend on where the program was when it was compiled.
    nameOf: ({ path }) => (path === main.path || posix.isAbsolute(path) ? posix.basename(path) : path),
  });
  const text = program.projects.map(embed).join('') + lower(main);
  const loading =
    runtime === 'bundle' ? runtimeText + TOLD_IF_TOP + outlineText(program) : 'include compose.mk\n';
  const head = runtime === 'none' ? '' : loading + interpreterText(program, include);
  const code = runtime === 'none' && text === main.tree.text ? text : head + withFinalNewline(text);
  return { ok: true, code, bytes: encode(code) };
}

function embed(project: Project): string {
  const files = filesOf(PROJECT_FILE, stageProgram(project.program));
  return projectText(project, 'embedded') + embeddedText(project, files);
}
