import { basename } from 'node:path';
import { type Source, withoutComments } from './sources.js';

const DEFINITION = /^(\w+::\w+)\(\) [{(]/gm;
const MENTION = /\b[a-z]+::\w+/g;

export const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

export const mentionedFunctions = (code: string): string[] => [...new Set(code.match(MENTION))];

/** The bash for one file. `json.parse.awk` becomes the function `json::parse`, which gives awk any `cmk_awk_option`. */
export function shellCode({ path, text }: Source): string {
  const code = withoutComments(text);
  if (!path.endsWith('.awk')) return unexportLocals(code).replace(/ \\\n\s*/g, ' ');
  const name = basename(path, '.awk').replace('.', '::');
  return `${name}() {\n  LC_ALL=C awk \${cmk_awk_option-} ${quote(code)} "$@"\n}\n`;
}

/** Otherwise `local file` would replace a `file` in the user's environment for every command below it. */
const unexportLocals = (code: string): string => code.replace(/^( +local) /gm, '$1 +x ');

/**
 * Joins the layers. Each ends with a line that stops bash if the function asked for is in it, and a call
 * into a later layer gets a stub that reads on.
 */
export function joinShell(layers: string[], calledFromMake: string[]): string {
  const definitions = layers.map((code) => [...code.matchAll(DEFINITION)].map(([, name]) => name ?? ''));
  const homes = homesOfNamespaces(definitions);
  checkCalls(definitions.flat(), [...calledFromMake, ...layers.flatMap(mentionedFunctions)]);

  return layers
    .map((code, index) => {
      const own = [...homes].filter(([, home]) => home === index).map(([namespace]) => `${namespace}::*`);
      const later = mentionedFunctions(code).filter((name) => (homes.get(namespaceOf(name)) ?? 0) > index);
      const stop = `case $2 in ${own.join(' | ')}) cmk::enter "$@"; return ;; esac\n`;
      return own.length === 0 ? '' : later.map(stub).join('') + code + stop;
    })
    .join('');
}

const namespaceOf = (name: string): string => name.replace(/::.*/, '');

const stub = (name: string): string => `${name}() { cmk::load ${name}; ${name} "$@"; }\n`;

function homesOfNamespaces(definitions: string[][]): Map<string, number> {
  const homes = new Map<string, number>();
  definitions.forEach((names, layer) => {
    for (const namespace of names.map(namespaceOf)) {
      if ((homes.get(namespace) ?? layer) !== layer) throw new Error(`${namespace}:: is in two layers`);
      homes.set(namespace, layer);
    }
  });
  return homes;
}

function checkCalls(defined: string[], called: string[]): void {
  const twice = defined.find((name, index) => defined.indexOf(name) !== index);
  if (twice) throw new Error(`${twice} is defined twice`);
  // A name that ends in `_` is completed at run time.
  const unknown = called.find((name) => !name.endsWith('_') && !defined.includes(name));
  if (unknown) throw new Error(`${unknown} is called but not defined`);
}
