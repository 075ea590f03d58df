import type { Block } from '../../../grammar/tree.js';
import { composeText } from '../analyse/compose.js';
import { countLines, NOTHING } from '../make-text.js';
import type { Context } from './context.js';

/** The places where make would join two lines, drop a CR, or count a `define` or an `endef`. */
const AT_RISK = /(?<=[\\\r])(?=\n)|(?<![^\n])(?=[^\S\n]*(?:define|endef))/g;
/** The words that the runtime's outline of a program would take for the program's own. */
const MISLEADING = /(?<!\S)(?=__main__[\s:]|\.DEFAULT_GOAL|\.PHONY)/g;
const SPLIT_GUARD = `$(cmk.${NOTHING}nothing)`;

/** The define's text. The runtime removes each guard, and adds the final newline to any value but an empty one. */
export function guardBody(body: string): string {
  if (body === '\n') return `${NOTHING}\n`;
  return body
    .replaceAll(NOTHING, () => SPLIT_GUARD)
    .replace(AT_RISK, () => NOTHING)
    .replace(MISLEADING, () => NOTHING);
}

/** The block's `define`. Its template follows on the line of the closer. */
export function lowerDefine({ name, sugar, body }: Block, { hoist }: Context): string {
  const text = sugar.kind === 'compose' ? composeText(body.text) : body.text;
  const define = `define ${name?.text}\n${guardBody(text)}endef\n`;
  return hoist ? hoist(define) + '\n'.repeat(1 + countLines(text)) : define;
}
