// Calls between the runtime's folders go down only.
import { layers } from '../../../src/runtime-mk/layers.js';
import { definedFunctions, mentionedFunctions } from './functions.js';
import { folderOf, type Source, withoutComments } from './sources.js';

const MAKE_DEFINITION = /^(?:export |override )?([\w.-]+) [:?]?=|^define ([\w.-]+)$/gm;
const MAKE_PRIVATE_DEFINITION = /\$\((?:eval (cmk\.[\w.-]+) [:?]?=|foreach (cmk\.[\w.-]+),)/g;
const MAKE_USE =
  /(?<!\$)(?:\$\$)?\$\((?:call |value |foreach )?([a-z_][\w.-]*)[,)]|(?<=^|\(eval )(cmk\.[\w.-]+) \+=/gm;

/** head.mk comes before every folder, and tail.mk after. */
const heightOf = ({ path }: Source): number =>
  path === 'tail.mk' ? layers.length : layers.findIndex((layer) => layer === folderOf(path));

/** Gives a message for each use of a function or a macro that is in a higher folder, or is not defined. */
export function layerProblems(sources: Source[]): string[] {
  const code = sources
    .toSorted((a, b) => heightOf(a) - heightOf(b))
    .map((source) => ({ ...source, text: withoutDocs(source.text) }));
  const homes = new Map<string, Source>();
  const problems: string[] = [];
  for (const source of code) {
    for (const name of definedIn(source)) {
      if (!homes.has(name)) homes.set(name, source);
      else if (name.includes('::')) problems.push(`${source.path}: ${name} is defined twice`);
    }
  }
  for (const source of code) {
    for (const name of usedIn(source)) {
      const home = homes.get(name);
      if (home && heightOf(home) > heightOf(source))
        problems.push(`${source.path}: ${name} is in ${home.path}, and calls go down only`);
      else if (!home && mustBeDefined(name)) problems.push(`${source.path}: ${name} is not defined`);
    }
  }
  return problems;
}

const withoutDocs = (text: string): string => withoutComments(text).replace(/^(?:##|#:|\t@#).*\n/gm, '');

function definedIn(source: Source): string[] {
  if (!source.path.endsWith('.mk')) return definedFunctions(source);
  const definitions = [MAKE_DEFINITION, MAKE_PRIVATE_DEFINITION].flatMap((form) => [
    ...source.text.matchAll(form),
  ]);
  return definitions.map(([, first, second]) => first ?? second ?? '');
}

function usedIn({ path, text }: Source): Set<string> {
  const macros = path.endsWith('.mk') ? [...text.matchAll(MAKE_USE)] : [];
  return new Set([
    ...mentionedFunctions(text),
    ...macros.map(([, used, extended]) => used ?? extended ?? ''),
  ]);
}

/** Names that the build, the compiler or a generated program defines. */
const DEFINED_ELSEWHERE = /^(?:catalog::print|cmk\.(?:version|plain_names|loadf|unit\.0|taken\.value\.log))$/;

/** A function's name that ends in `_` is completed at run time. A public macro may be the program's. */
function mustBeDefined(name: string): boolean {
  return (
    (name.includes('::') ? !name.endsWith('_') : name.startsWith('cmk.')) && !DEFINED_ELSEWHERE.test(name)
  );
}
