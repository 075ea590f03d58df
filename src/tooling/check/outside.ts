import { runtimeText } from '#runtime';
import { factsOf } from '../../transpile/analyse/facts.js';
import { readArguments } from '../../transpile/analyse/macro-call.js';
import type { Scope } from '../scope.js';

/** Among the names if the program builds an image whose tag is computed. */
export const ANY_IMAGE = 'compose.mk:$';

/** `$(call)` runs these too. */
const MAKE_FUNCTIONS =
  `abspath addprefix addsuffix and basename call dir error eval file filter filter-out findstring
  firstword flavor foreach guile if info intcmp join lastword let notdir or origin patsubst realpath shell sort strip
  subst suffix value warning wildcard word wordlist words`.split(/\s+/);

const RUNTIME_DEFINE = /^define (\S+)$/gm;
/** A variable that the program tests for, or sets for a loop or a command. */
const OPTIONAL = /\b(?:ifn?def|origin|flavor|value|foreach|mk\.set)[ \t/]+([\w.-]+)|\s([\w.-]+)=/g;
const TAGGED = /(?:tag=|-t\s+)['"]?(compose\.mk:[\w.-]*\$?)/g;

/** Variables and `compose.mk:` images that a program may use although it has no definition or block for them. */
export function outsideNames({ program, scaffolds }: Scope): Set<string> {
  const captured = (text: string, pattern: RegExp): string[] =>
    [...text.matchAll(pattern)].map((match) => match.slice(1).join(''));
  const imported = program.modules
    .flatMap((module) => factsOf(module).imports.map(({ text }) => readArguments(text).keywords))
    .flatMap((given) =>
      given.has('file') ? (given.get('img') ?? `compose.mk:${given.get('namespace')}`) : [],
    );
  const built = scaffolds.names
    .map(({ declared }) => declared?.service.settings)
    .flatMap((settings) =>
      settings instanceof Map && settings.has('build') ? String(settings.get('image')) : [],
    );
  const images = [
    ...imported,
    ...built,
    ...program.modules.flatMap(({ tree }) => captured(tree.text, TAGGED)),
  ];

  return new Set([
    ...MAKE_FUNCTIONS,
    ...captured(runtimeText, RUNTIME_DEFINE),
    ...program.modules.flatMap(({ tree }) => captured(tree.text, OPTIONAL)),
    ...images.map((image) => image.replace(/^compose\.mk:.*\$.*/, () => ANY_IMAGE)),
  ]);
}
