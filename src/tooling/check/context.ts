// What several warnings ask about a program.
import type { Statement, Tree } from '../../../grammar/tree.js';
import { nesting } from '../../../grammar/recipes.js';
import type { Program } from '../../transpile/analyse/program.js';

/** Whether it is written for cmk. Any other may be a fragment, or a Makefile that never meets the runtime. */
export function isForCmk({ modules: [main] }: Program): boolean {
  return (
    /\.cmk$|^<stdin>$/.test(main?.path ?? '') || /^#!.*\b(?:cmk|mk\.interpret)\b/.test(main?.tree.text ?? '')
  );
}

/** The statements that make reads whatever the conditionals say. */
export function unconditional({ statements }: Tree): Statement[] {
  let depth = 0;
  return statements.filter((statement) => {
    const outside = depth === 0;
    for (const line of statement.kind === 'rule' ? statement.body : [statement]) {
      if (line.kind === 'conditional') depth += nesting(line);
    }
    return outside;
  });
}
