// Refuses what an old bash runs wrongly in silence, and what `BASH_COMPAT` does not show.
import { FUNCTION, mentionedFunctions } from './functions.js';

const ARGUMENTS = String.raw`(?:"[^"\n]*"|'[^'\n]*'|[<>]&|[^|;&()\n"'])*`;

/** Throws at the first line of the runtime's shell code that falls into a trap. */
export function checkForOldBash(code: string): void {
  const cleansUp = `(?:${deferringFunctions(code).join('|')})\\b`;
  const traps: [pattern: string, advice: string][] = [
    [
      String.raw`printf -v \S+ (['"]?)%[sb]\1 `,
      'for empty text, bash 3.2 assigns that of the last printf -v; use cmk::assign',
    ],
    [
      String.raw`\$'[^'\n]*\[\^?\\001`,
      'bash 3.2 reads \\001 in a regular expression as a quote; use a class such as [[:cntrl:]]',
    ],
    [
      String.raw`(?<!(?<![$<>])\((?:\w+=(?:"[^"\n]*"|\S*) )*|\w)${cleansUp}${ARGUMENTS} [|&](?=\s)|(?: \|\s+|[<>]\()(?:\w+=\S* )*${cleansUp}`,
      'before bash 5.1, a job or a stage of a pipeline skips its clean-up; put the call in parentheses',
    ],
  ];
  for (const [pattern, advice] of traps) {
    const found = new RegExp(`^.*(?:${pattern}).*`, 'm').exec(code);
    if (found) throw new Error(`${advice}:\n${found[0]}`);
  }
}

/** `cmk::defer`, and every function that reaches it. */
function deferringFunctions(code: string): string[] {
  // A function whose body is in parentheses cleans up by itself.
  const functions = [...code.matchAll(FUNCTION)]
    .filter(([body]) => !/^\S+ \(/.test(body))
    .map(([body, name = '']) => ({
      name,
      calls: mentionedFunctions(body),
    }));
  const found = new Set(['cmk::defer']);
  for (const callee of found) {
    for (const { name, calls } of functions) if (calls.includes(callee)) found.add(name);
  }
  return [...found];
}
