// The runtime is read before the program, so `?=` finds its names set.
import { runtimeText } from '#runtime';
import { textOf } from '../../../grammar/walk.js';
import type { Module } from '../../transpile/analyse/module.js';
import type { Scope } from '../scope.js';
import { isForCmk } from './context.js';
import type { Lint } from './finding.js';

export function idleDefaults(module: Module, scope: Scope): Lint[] {
  const from = isForCmk(scope.program) ? 0 : runtimeIncludedAt(module);
  return module.tree.statements.flatMap((statement): Lint[] => {
    if (statement.kind !== 'assignment' || statement.operator.text.trim() !== '?=' || statement.start < from)
      return [];
    const name = textOf(statement.name).trim();
    const value = textOf(statement.value).trim();
    if (!scope.variables.get(name)?.some(({ origin }) => origin === 'runtime')) return [];
    // To repeat the runtime's own default does no harm.
    if (runtimeText.includes(`${`${name} ?= ${value}`.trim()}\n`)) return [];
    return [
      {
        code: 'idle-default',
        start: statement.name[0]?.start ?? statement.start,
        end: statement.operator.start + statement.operator.text.trimEnd().length,
        message: `'?=' has no effect, because the runtime has already set '${name}'`,
        hint: "write '=' to replace its value, or choose another name",
      },
    ];
  });
}

function runtimeIncludedAt({ includes }: Module): number {
  const include = [...includes].find(([, files]) => files.some(({ kind }) => kind === 'runtime'));
  return include?.[0].end ?? Infinity;
}
