import type { Conditional, Rule, Statement } from './tree.js';

/** 1 for a line that opens a conditional, -1 for `endif`, 0 for `else`. */
export function nesting({ keyword }: Conditional): number {
  if (keyword.text.startsWith('if')) return 1;
  return keyword.text.startsWith('endif') ? -1 : 0;
}

/**
 * Moves the lines of each recipe into its rule. A recipe ends with its last line, or with the `endif` of a
 * conditional that began within it. The comments and conditionals after that stay statements.
 */
export function attachRecipes(lines: readonly Statement[]): Statement[] {
  const statements: Statement[] = [];
  let rule: Rule | undefined;
  let ruleIndex = 0;
  let depth = 0;
  let awaitsEndif = false;

  const extend = (rule: Rule): void => {
    for (const line of statements.splice(ruleIndex + 1)) rule.body.push(line as Rule['body'][number]);
    rule.end = rule.body.at(-1)?.end ?? rule.end;
    awaitsEndif = depth > 0;
  };

  for (const line of lines) {
    statements.push(line);
    if (line.kind === 'recipe') {
      if (rule) extend(rule);
    } else if (line.kind === 'conditional') {
      depth = Math.max(0, depth + nesting(line));
      if (rule && awaitsEndif && depth === 0) extend(rule);
    } else if (line.kind !== 'blank') {
      rule = line.kind === 'rule' ? line : undefined;
      [ruleIndex, depth, awaitsEndif] = [statements.length - 1, 0, false];
    }
  }
  return statements;
}
