import { runtimeText } from '#runtime';
import { escapeRegExp } from '../../../grammar/scanner/lines.js';
import { candidates } from '../candidates.js';
import type { Mention, MentionKind } from '../mentions/mention.js';
import { NOT_LITERAL, type Scope } from '../scope.js';
import type { Code, Lint } from './finding.js';
import { type Suggestion, suggest } from './suggest.js';

const WORDING: Record<MentionKind, [Code, string]> = {
  target: ['unknown-target', 'unknown target'],
  twin: ['missing-twin', 'this target is bound to a service, but there is no target'],
  service: ['unknown-service', 'unknown service'],
  container: ['unknown-service', 'unknown service or image'],
  dockerfile: ['unknown-image', 'unknown image block'],
  define: ['unknown-define', 'unknown define or block'],
  macro: ['unknown-macro', 'unknown macro'],
  variable: ['unknown-macro', 'unknown macro'],
  decorator: ['unknown-decorator', 'unknown decorator'],
  keyword: ['unknown-keyword', 'unknown keyword argument'],
};

/** `$(call)` runs these too. */
const MAKE_FUNCTIONS = new Set(
  `abspath addprefix addsuffix and basename call dir error eval file filter filter-out findstring firstword flavor
  foreach guile if info intcmp join lastword let notdir or origin patsubst realpath shell sort strip subst suffix
  value warning wildcard word wordlist words`.split(/\s+/),
);
/** The runtime's private names, and those that the environment may give. */
const FROM_OUTSIDE = /^cmk\.|^kwargs_|^[A-Z][A-Z0-9_]*$/;
/** Each search reads every known name, so a file full of mistakes would take quadratic time. */
const MAX_SEARCHES = 200;
const MAX_LISTED = 8;

export function unknownNames(mentions: readonly Mention[], scope: Scope): Lint[] {
  const missing = mentions.filter((mention) => mention.required !== 'never' && mention.found.length === 0);
  let searches = 0;
  return missing.flatMap((mention) => {
    if (mayExist(mention, scope)) return [];
    const { kind, start, end, required } = mention;
    const searched = searches++ < MAX_SEARCHES;
    const known = searched
      ? candidates(mention, scope).filter(({ origin }) => kind !== 'variable' || origin === 'runtime')
      : [];
    const names = known.map(({ name }) => name);
    const suggestion = suggestionFor(mention, names);
    if (required === 'if-misspelt' && !suggestion?.close) return [];
    if (searched && isOptional(mention, scope)) return [];

    const [code, words] = WORDING[kind];
    const message = `${words} '${shown(mention)}'${suggestion ? `; did you mean '${suggestion.name}'?` : ''}`;
    const hint = suggestion || !searched ? undefined : hintFor(mention, names, scope);
    return { code, start, end, message, ...(hint && { hint }) };
  });
}

function mayExist({ kind, name }: Mention, scope: Scope): boolean {
  switch (kind) {
    case 'target':
      return scope.hidesImports || scope.mayBeMade(name);
    case 'twin':
      return scope.mayBeMade(name);
    case 'service':
    case 'container':
      return scope.hidesImports;
    case 'dockerfile':
      return (
        scope.mayBeSet(`Dockerfile.${name}`) ||
        runtimeText.includes(`\ndefine Dockerfile.${name}\n`) ||
        isTagged(name, scope)
      );
    case 'decorator':
      return scope.mayBeSet(`bind.${name}`);
    case 'keyword':
      return false;
    default:
      return MAKE_FUNCTIONS.has(name) || FROM_OUTSIDE.test(name) || scope.mayBeSet(name);
  }
}

/** Whether something other than a block is built as `compose.mk:NAME`. */
function isTagged(name: string, { program, scaffolds }: Scope): boolean {
  const tag = new RegExp(
    `(?:tag=|image:\\s*|-t\\s+)['"]?compose\\.mk:(?:${escapeRegExp(name)}(?![\\w.-])|[\\w.-]*\\$)`,
  );
  return (
    scaffolds.names.some((scaffold) => scaffold.kind === 'image' && scaffold.name === name) ||
    [
      ...program.modules.map(({ tree }) => tree.text),
      ...scaffolds.names.map(({ declared }) => imageOf(declared?.service.settings)),
    ].some((text) => tag.test(text))
  );
}

function imageOf(settings: unknown): string {
  return settings instanceof Map ? `image: ${settings.get('image')}` : '';
}

/** Whether the program asks if the macro is set, or sets it on a command line. */
function isOptional({ kind, name }: Mention, { program }: Scope): boolean {
  if (WORDING[kind][0] !== 'unknown-macro' && kind !== 'define') return false;
  const word = escapeRegExp(name);
  const test = new RegExp(
    `(?:ifn?def|origin|flavor|value|foreach|mk\\.set)[ \\t/]+${word}(?![\\w.-])|\\s${word}=`,
  );
  return program.modules.some(({ tree }) => test.test(tree.text));
}

/** A target's name, with `%` for what only make can tell. */
function shown({ name }: Mention): string {
  const open = name.search(NOT_LITERAL);
  return open < 0 ? name : `${name.slice(0, open)}%`;
}

function suggestionFor(mention: Mention, names: string[]): Suggestion | undefined {
  const name = shown(mention);
  // The twins of other targets are alike, but not what was meant.
  if (mention.kind === 'twin') {
    const suggestion = suggest(name, names);
    return suggestion?.close ? suggestion : undefined;
  }
  const [head = '', stem] = name.split('/');
  return suggest(name, names) ?? (stem === undefined ? undefined : suggest(head, names));
}

function hintFor({ kind, name, macro }: Mention, names: string[], scope: Scope): string | undefined {
  const list = (what: string, all: string[]): string =>
    all.length === 0
      ? `the program has no ${what}`
      : `the ${what} are: ${all.slice(0, MAX_LISTED).join(', ')}${all.length > MAX_LISTED ? ', ...' : ''}`;
  const plain = scope.scaffolds.names.flatMap(({ kind, name, declared }) =>
    (kind === 'image' ? [name] : []).concat(declared?.service.name ?? []),
  );

  if (kind === 'twin') return `add the rule '${name}:', which is what runs in the service`;
  if (kind === 'keyword') return `${macro?.name.replace(/^bind\./, '')} takes: ${names.join(', ')}`;
  if (kind === 'decorator') return `define the macro 'bind.${name}' to make it one`;
  if (kind === 'dockerfile') return list('image blocks', names);
  if (kind === 'service')
    return list(
      'services',
      names.filter((name) => plain.includes(name) && scope.services.has(name)),
    );
  if (kind !== 'container') return undefined;
  const member = scope.services.get(name)?.[0]?.scaffold?.name;
  return member
    ? `it is not imported to the root; write '${member}'`
    : list('services and images', [...new Set(plain)]);
}
