// Every variable of the runtime has one owner. shellcheck sees to the plain ones; this covers what it cannot see:
// `${name-}`, which it takes for optional, and upper-case names, which it takes for the environment's.
import { options, settings, shared } from '../../../src/runtime-mk/variables.js';
import { FUNCTION } from './functions.js';
import { folderOf, type Source, withoutComments } from './sources.js';

const PRIVATE = /(?<![\w@])cmk_[a-z_]*[a-z]\b/g;
const EXPORTED = /\bCMK_[A-Z_]*[A-Z]\b(?![@*])/g;
const OPTIONAL = /\$\{([a-z][a-z_]*)(?:\[\w+\])?:?[-+]/g;

export function variableProblems(sources: Source[]): string[] {
  const scripts = sources.filter(({ path }) => path.endsWith('.sh'));
  return [...scripts.flatMap(undescribedState), ...scripts.flatMap(unknownOptions), ...strayExports(sources)];
}

/** A `cmk_` variable is a local of the function that uses it, or else state that the top of its file describes. */
function undescribedState({ path, text }: Source): string[] {
  const described = /^(?:#.*\n)*/.exec(text)?.[0] ?? '';
  const state = [...withoutComments(text).matchAll(FUNCTION)].flatMap(([body]) =>
    (body.match(PRIVATE) ?? []).filter((name) => !new RegExp(`\\blocal (?:.* )?${name}\\b`).test(body)),
  );
  return [...new Set(state)]
    .filter((name) => !new RegExp(`^# +${name}\\b`, 'm').test(described) || !isSet(name, text))
    .map((name) => `${path}: ${name} is no local, so this file must describe it at its top, and set it`);
}

function unknownOptions({ path, text }: Source): string[] {
  const code = withoutComments(text);
  return [...new Set([...code.matchAll(OPTIONAL)].map(([, name = '']) => name))]
    .filter((name) => !options.includes(name) && !isSet(name, code))
    .map((name) => `${path}: ${name} is neither set in this file nor an option in variables.ts`);
}

/** A `CMK_` variable stays in the folder that sets it, unless it is shared or is a user's setting. */
function strayExports(sources: Source[]): string[] {
  const users = new Map<string, Source[]>();
  for (const { path, text } of sources) {
    const code = withoutComments(text)
      .replace(/^(?:##|\t@#).*\n/gm, '')
      .replaceAll('\\n', ' ');
    for (const name of new Set(code.match(EXPORTED)))
      users.set(name, [...(users.get(name) ?? []), { path, text: code }]);
  }
  return [...users].flatMap(([name, files]) => {
    if (settings.includes(name)) return [];
    const folders = new Set(files.map(({ path }) => folderOf(path)));
    if (folders.size > 1 && !shared[name])
      return [
        `${name} crosses folders, in ${files.map(({ path }) => path).join(' and ')}, and is not shared`,
      ];
    const owners = files.filter(({ path }) => !shared[name] || folderOf(path) === shared[name]);
    return owners.some(({ text }) => isSet(name, text)) ? [] : [`${files[0]?.path}: ${name} is never set`];
  });
}

/** Whether the name stands anywhere as a word of its own, as in an assignment, a `local` or a `read`. */
function isSet(name: string, text: string): boolean {
  const assigned = new RegExp(`(?<![\\w$\\{.])${name}(?: [:?+]?=|\\+?=|\\[)`);
  const named = new RegExp(
    `(?:\\b(?:local|read|for|printf -v)|\\w::\\w+)\\s(?:[^\\n$]*\\s)?${name}(?![\\w.])`,
  );
  return assigned.test(withoutComments(text)) || named.test(withoutComments(text));
}
