import type { Include } from '../../../grammar/tree.js';
import { literalArgument, NOTHING } from '../make-text.js';
import type { Context } from './context.js';
import { lowerParts } from './inline.js';

/** The lines that replace an include, or `undefined` if make can be left to do all of it. */
export function lowerInclude(include: Include, context: Context): string | undefined {
  const included = context.module.includes.get(include) ?? [];
  const leftToMake = included.every(
    ({ kind }) => kind === 'makefile' || (kind === 'runtime' && context.keepsRuntimeInclude),
  );
  if (leftToMake && (included.length > 0 || include.parts.length === 0)) return undefined;

  const keyword = /^\S+?(?=\s|\\|$)/.exec(include.keyword.text)?.[0];
  const lines = included.map((file) => {
    if (file.kind === 'program') return context.include(file.module);
    if (file.kind === 'missing')
      return `$(error cannot include ${literalArgument(file.path)}: no such file)\n`;
    if (file.kind === 'runtime' && !context.keepsRuntimeInclude) return '';
    return `${keyword} ${lowerParts(file.word.parts, context)}\n`;
  });
  // An empty line would not end the rule above, as the include did.
  return lines.join('') || `${NOTHING}\n`;
}
