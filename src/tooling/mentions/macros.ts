import type { Bracketed, Inline } from '../../../grammar/tree.js';
import type { MacroSignature } from '../../runtime-mk/catalog.js';
import { splitArguments } from '../../transpile/analyse/macro-call.js';
import type { NameReader } from './names.js';
import { Spelling, UNKNOWN } from './spelling.js';

export interface Use {
  node: Inline & Bracketed<string>;
  /** With `bind.` for a decorator. */
  name: string;
  /** The targets of the rule that holds it. */
  targets: readonly string[];
}

/** After one of these, the shell's words may not be the ones that are written. */
const REGROUPS = /[`\\]|\$\$[({]/;

/** Reads the name and the arguments of a call or a decorator. */
export function readMacro(reader: NameReader, { node, name, targets }: Use): void {
  const found = reader.scope.variables.get(name) ?? [];
  let { spelling } = Spelling.of(node.parts);
  if (node.kind === 'reference') {
    const at = spelling.text.indexOf(name, 'call'.length);
    // To call a macro that no one has set is how a Makefile offers a hook.
    reader.add('macro', spelling.slice(at, at + name.length), { found, required: 'if-misspelt' });
    spelling = spelling.slice(at + name.length);
  } else {
    const kind = node.kind === 'decorator' ? 'decorator' : 'macro';
    const written = kind === 'decorator' ? name.slice('bind.'.length) : name;
    const end = node.open.end - '('.length;
    const start = Math.max(node.start, end - written.length);
    reader.mentions.push({ kind, name: written, found, required: 'always', start, end });
  }

  const signature = found[0]?.entry?.signature;
  if (signature) readArguments(reader, spelling, { name, signature }, node.close ? targets : []);
}

function readArguments(
  reader: NameReader,
  text: Spelling,
  macro: { name: string; signature: MacroSignature },
  targets: readonly string[],
): void {
  const { words, keywords } = macro.signature;
  const twin = keywords.find(({ kind }) => kind === 'TWIN');
  const runsTarget = twin !== undefined;
  const given = new Map<string, string>();
  let [position, certain] = [0, true];

  for (const { start, keyword, value } of splitArguments(text.text)) {
    const word = unquoted(text.slice(value.start, value.end));
    if (keyword) {
      const known = keywords.find(({ name }) => name === keyword);
      reader.add('keyword', text.slice(start, value.start - 1), {
        required: known ? 'never' : 'always',
        macro,
      });
      if (known) reader.argument(known.kind, word, runsTarget);
      given.set(keyword, word.text);
    } else {
      const kind = words[position++];
      reader.add('keyword', word, { macro });
      if (!kind) return;
      reader.argument(kind, word, runsTarget);
      // It may expand to any keywords.
      certain &&= !word.text.includes(UNKNOWN);
    }
    if (word.text.length === value.end - value.start && REGROUPS.test(word.text)) return;
  }
  if (!certain) return;

  for (const target of targets) {
    for (const { name, kind, fallback } of keywords) {
      if (fallback === '$@' && !given.has(name)) reader.argument(kind, text.slice(0, 0), false, target);
    }
    if (!twin) continue;
    const name = (given.get(twin.name) ?? twin.fallback) + target;
    reader.add('twin', text.slice(0, 0), { name, found: reader.scope.target(name), required: 'always' });
  }
}

function unquoted(word: Spelling): Spelling {
  return /^(['"])(?:(?!\1).)*\1$/s.test(word.text) ? word.slice(1, -1) : word;
}
