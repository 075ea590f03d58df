import type { Problem } from '../../../grammar/tree.js';
import { locate } from '../../transpile/diagnostic.js';

/** Why a text is left alone. Prettier shows the first problem, by `message` and `loc`. */
export class Unformattable extends SyntaxError {
  readonly loc: { start: { line: number; column: number } };

  constructor(
    text: string,
    readonly problems: readonly Problem[],
  ) {
    const [first] = locate('', text, problems);
    const { line = 1, column = 1 } = first?.location ?? {};
    super(`${first?.message} (${line}:${column})`);
    this.loc = { start: { line, column } };
  }
}
