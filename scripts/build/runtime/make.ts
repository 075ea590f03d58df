import type { Entry } from '../../../src/runtime-mk/catalog.js';
import { readParameters, readSignature } from './signature.js';
import type { Source } from './sources.js';

/** What one `.mk` file adds to the runtime. */
export interface MakeModule {
  code: string;
  /** Each target's recipe, by its key. */
  recipes: [key: string, recipe: string][];
  targets: Entry[];
  macros: Entry[];
}

const DEFINE = String.raw`(?<define>define .*\n(?:.*\n)*?endef\n)`;
const RULE = String.raw`(?<names>[^\s#][^:=\n]*):(?<macro> \.macro)?\n(?<doc>(?:\t@#.*\n)+)(?<recipe>(?:\t.*\n)*)`;
const MACROS = String.raw`(?<macroDoc>(?:##.*\n)+)(?<assignments>(?:[^#\n].*\n)+)`;
const TAKES = String.raw`(?:#: (?<takes>.*)\n)?`;
const COMMENT = String.raw`(?:#.*)?\n`;
const CONSTRUCT = new RegExp(`^(?:${DEFINE}|${TAKES}(?:${RULE}|${MACROS})|${COMMENT})`, 'gm');
const PUBLIC_ASSIGNMENT = /^(?:export )?(?!cmk\.)(\S+) [:?]?=/gm;

/** Lifts each documented rule out, for the table that `targets/lookup.mk` reads, and collects the docs. */
export function compileMake({ path, text }: Source, shell: string): MakeModule {
  const targets: Entry[] = [];
  const macros: Entry[] = [];
  const recipes: MakeModule['recipes'] = [];
  const entry = (names: string[], doc: string): Entry => ({
    names,
    doc: doc.replace(/^(\t@#|##) ?/gm, '').trimEnd(),
    module: path,
  });

  const code = text.replace(CONSTRUCT, (...match: unknown[]) => {
    const found = match.at(-1) as Record<string, string | undefined>;
    if (found.assignments) {
      const names = [...found.assignments.matchAll(PUBLIC_ASSIGNMENT)].map(([, name]) => name ?? '');
      macros.push({
        ...entry(names, found.macroDoc ?? ''),
        ...(found.takes && { signature: readSignature(found.takes, shell) }),
      });
      return found.assignments;
    }
    if (String(match[0]).startsWith('#:') && !found.names)
      throw new Error(`${path}: a #: line comes before nothing documented`);
    if (!found.names) return found.define ?? '';

    const names = found.names.split(' ');
    const recipe = (found.recipe ?? '').replace(/^\t/gm, '').trimEnd();
    for (const name of names) recipes.push([name, recipe]);
    targets.push({
      ...entry(names, found.doc ?? ''),
      ...(found.takes && { parameters: readParameters(found.takes) }),
    });
    if (!found.macro) return '';

    const macroNames = [...new Set(names.map((name) => name.replace(/\/%$/, '')))];
    macros.push(entry(macroNames, found.doc ?? ''));
    return macroNames.map((name) => variable(name, asMacro(name, recipe))).join('');
  });
  return { code, recipes, targets, macros };
}

/** The defines of `targets/table.mk`. */
export function targetTable(modules: MakeModule[]): string {
  const entries = new Map<string, string>();
  for (const [key, recipe] of modules.flatMap(({ recipes }) => recipes)) {
    const root = /[^./%]+/.exec(key)?.[0] ?? '';
    entries.set(root, (entries.get(root) ?? '') + variable(`cmk.target.${key}`, recipe));
  }
  return [...entries].map(([root, text]) => `define cmk.table.of.${root}\n${text}endef\n`).join('');
}

/** A recipe that is one plain command, or only calls a function, needs no make in between. */
function asMacro(name: string, recipe: string): string {
  if (/^[^$;|\n]+$/.test(recipe)) return recipe;
  const call = /^\$\(cmk\.run\) (\w+::\w+)(?: \$\(cmk\.arg\))?$/.exec(recipe);
  return call ? `$(cmk.call) ${call[1]}` : `$(make) ${name}`;
}

function variable(name: string, value: string): string {
  return /[#\n]/.test(value) ? `define ${name}\n${value}\nendef\n` : `${name} = ${value}\n`;
}
