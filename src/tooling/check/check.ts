import { posix } from 'node:path';
import type { Module } from '../../transpile/analyse/module.js';
import { loadProgram } from '../../transpile/analyse/program.js';
import { locate } from '../../transpile/diagnostic.js';
import type { Reader } from '../../transpile/reader.js';
import { mentionsOf } from '../mentions/mentions.js';
import { Scope } from '../scope.js';
import { type Finding, SEVERITIES } from './finding.js';
import { hiddenTasks } from './hidden-tasks.js';
import { unmountedServices } from './mounts.js';
import { shellVariables } from './shell-variables.js';
import { unknownNames } from './unknown-names.js';

/** Checks programs. A file that another of them includes is checked as a part of that one, whose names it may use. */
export function checkFiles(paths: readonly string[], reader: Reader): Finding[] {
  const programs = [...new Set(paths)].map((path) => loadProgram(path, reader));
  const parts = programs.flatMap(({ modules, diagnostics }) =>
    diagnostics.length > 0 ? [] : modules.slice(1),
  );
  const included = new Set(parts.map(({ path }) => posix.resolve(path)));
  const findings = programs
    .filter(({ modules: [main] }) => !main || !included.has(posix.resolve(main.path)))
    .flatMap((program) => check(new Scope(program)));
  const key = ({ file, location, message }: Finding): string =>
    [posix.resolve(file), location?.start, message].join('\0');
  return [...new Map(findings.map((finding) => [key(finding), finding])).values()];
}

/** All that is wrong with a program, file by file and in the order of the source. It runs nothing. */
export function check(scope: Scope): Finding[] {
  const { modules, diagnostics } = scope.program;
  const order = new Map(modules.map(({ path }, index) => [path, index]));
  return diagnostics
    .map((diagnostic): Finding => ({ ...diagnostic, code: 'compile' }))
    .concat(modules.flatMap((module) => lint(module, scope)))
    .sort(
      (a, b) =>
        (order.get(a.file) ?? 0) - (order.get(b.file) ?? 0) ||
        (a.location?.start ?? 0) - (b.location?.start ?? 0),
    );
}

function lint(module: Module, scope: Scope): Finding[] {
  const mentions = mentionsOf(module, scope);
  const lints = [
    ...unknownNames(mentions, scope),
    ...unmountedServices(mentions, scope),
    ...hiddenTasks(module, scope),
    ...shellVariables(module, scope),
  ];
  return locate(module.path, module.tree.text, lints).map((found) => ({
    ...found,
    severity: SEVERITIES[found.code],
  }));
}
