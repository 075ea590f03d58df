// A function gives its result in a variable that the caller names. bash scopes by call, so a local of that name in
// the function, or in one to which it passes the name on, would take the result instead.
import { FUNCTION } from './functions.js';
import { type Source, withoutComments } from './sources.js';

/** A function's name and its first two arguments, which are where the names of results stand. */
const CALL = /(\w+::\w+) ("?[\w$@]+"?)(?: ("?[\w$@]+"?))?/g;
/** These call the function that follows them. */
const WRAPPER = /(?:engine::in_sight|process::guard) /g;

export function resultProblems(sources: Source[]): string[] {
  const functions = sources
    .filter(({ path }) => path.endsWith('.sh'))
    .flatMap(({ path, text }) =>
      [...withoutComments(text).replace(WRAPPER, '').matchAll(FUNCTION)].map(([body, name = '']) => ({
        path,
        name,
        body,
      })),
    );
  const bodies = new Map(functions.map(({ name, body }) => [name, body]));

  function hides(name: string, position: number, variable: string, seen: string[]): boolean {
    const body = bodies.get(name) ?? '';
    if (seen.includes(name)) return false;
    const passedOn = (word = '', at: number): boolean =>
      word === `"$${position}"` || (word === '"$@"' && at === 1);
    const receivers = [...body.matchAll(CALL)].flatMap(([, callee = '', ...words]) =>
      [1, 2]
        .filter((at) => passedOn(words[at - 1], at))
        .map((at) => ({ callee, at: words[at - 1] === '"$@"' ? position : at })),
    );
    if (receivers.length > 0 && new RegExp(`\\blocal (?:.* )?${variable}\\b`).test(body)) return true;
    return receivers.some(({ callee, at }) => hides(callee, at, variable, [...seen, name]));
  }

  return functions.flatMap(({ path, body }) =>
    [...body.matchAll(CALL)].flatMap(([, callee = '', ...words]) =>
      [1, 2].flatMap((at) => {
        const word = words[at - 1] ?? '';
        return word.startsWith('cmk_') && hides(callee, at, word, [])
          ? [`${path}: ${callee} cannot set ${word}, since a local of that name hides it`]
          : [];
      }),
    ),
  );
}
