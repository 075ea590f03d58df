// Finds every use of a name in a file. `check` reports those that lead nowhere; the language server follows the rest.
import type { Block, Inline, Node, Reference, Rule, Statement } from '../../../grammar/tree.js';
import { children, textOf } from '../../../grammar/walk.js';
import { macroCall } from '../../transpile/analyse/macro-call.js';
import type { Module } from '../../transpile/analyse/module.js';
import { words } from '../../transpile/analyse/words.js';
import type { Scope } from '../scope.js';
import { placeInBlock } from './blocks.js';
import { readMacro } from './macros.js';
import type { Mention } from './mention.js';
import { NameReader } from './names.js';
import { Spelling } from './spelling.js';
import { strayDecorators } from './stray-decorators.js';

const SHELL_WORD = /[^\s;&|<>()`]*/y;
/** In an argument of a function, a comma may end the word. */
const ARGUMENT_WORD = /[^\s;&|<>()`,]*/y;
const PREREQUISITE = /[^\s|]+/g;
const OTHER_MAKEFILE = /\s(?:-[a-z]*[Cf]|--directory|--(?:make)?file)/;

interface Context {
  reader: NameReader;
  /** Of the rule that is being read. */
  targets: readonly string[];
}

export function mentionsOf(module: Module, scope: Scope): Mention[] {
  // The compiler writes all of a compose block's call, and has checked its YAML.
  const templateOf = (block: Block): Statement[] =>
    (block.sugar.kind !== 'compose' && module.templates.get(block)) || [];
  return module.tree.statements.flatMap((statement) =>
    statement.kind === 'block'
      ? placeInBlock(inStatements(templateOf(statement), scope), statement, module.tree.text)
      : inStatements([statement], scope).concat(module.compiled ? strayDecorators(statement, scope) : []),
  );
}

function inStatements(statements: readonly Statement[], scope: Scope): Mention[] {
  const reader = new NameReader(scope);
  for (const statement of statements) {
    if (statement.kind === 'rule') readRule(statement, reader);
    else readParts(inlineOf(statement), { reader, targets: [] });
  }
  return reader.mentions;
}

function readRule(rule: Rule, reader: NameReader): void {
  const targets = words(rule.targets).flatMap(({ text, literal }) => (literal ? [text] : []));
  for (const word of Spelling.of(rule.prerequisites).spelling.all(PREREQUISITE)) reader.target(word, 'never');
  readParts(rule.targets, { reader, targets: [] });
  readRecipe(rule, reader, targets);
}

/** Reads a rule's recipe and the calls among its prerequisites, decorators included. */
export function readRecipe(rule: Rule, reader: NameReader, targets: readonly string[]): void {
  for (const parts of [rule.prerequisites, rule.command, ...rule.body.map(inlineOf)]) {
    readParts(parts, { reader, targets });
  }
}

function inlineOf(statement: Statement): Inline[] {
  const isInline = (node: Node): node is Inline => !('newline' in node);
  return children(statement).filter(isInline);
}

function readParts(parts: readonly Inline[], context: Context, wordPattern = SHELL_WORD): void {
  const { reader } = context;
  let spelled: ReturnType<typeof Spelling.of> | undefined;
  const after = (index: number): Spelling =>
    (spelled ??= Spelling.of(parts)).spelling.slice(spelled.ends[index] ?? 0);
  const firstWord = (text: Spelling): Spelling => {
    const start = text.text.length - text.text.trimStart().length;
    wordPattern.lastIndex = start;
    return text.slice(start, start + (wordPattern.exec(text.text)?.[0].length ?? 0));
  };

  parts.forEach((node, index) => {
    if (node.kind === 'this') reader.target(firstWord(after(index)), node.certain ? 'always' : 'never');
    if (!('open' in node)) return;
    const call = macroCall(node);
    if (call) {
      const known = reader.mentions.length;
      readMacro(reader, { node, name: call.name, targets: context.targets });
      // What is implied, and not written, is placed at the call.
      for (const mention of reader.mentions.slice(known)) {
        if (mention.start === mention.end) Object.assign(mention, { start: node.start, end: node.open.end });
      }
    } else if (node.kind === 'reference') readVariable(node, reader, () => after(index), firstWord);
    readParts(node.parts, context, node.kind === 'dispatch' ? wordPattern : ARGUMENT_WORD);
  });
}

/** `${NAME}`, and the target that follows `${make} ` or the arguments that follow `${flux.pipeline}/`. */
function readVariable(
  node: Reference,
  reader: NameReader,
  after: () => Spelling,
  firstWord: (text: Spelling) => Spelling,
): void {
  const name = node.parts.length === 1 && node.parts[0]?.kind === 'text' ? textOf(node.parts) : '';
  if (!/^[\w.-]+$/.test(name)) return;
  const found = reader.scope.variables.get(name) ?? [];
  const required = name.includes('.') ? 'if-misspelt' : 'never';
  reader.add('variable', Spelling.of(node.parts).spelling, { found, required });
  if (found[0]?.origin !== 'runtime') return;

  const rest = after();
  const word = firstWord(rest);
  if (name === 'make') {
    if (/^\s+[\w.]/.test(rest.text) && !OTHER_MAKEFILE.test(rest.text)) reader.target(word, 'if-misspelt');
  } else if (rest.text.startsWith('/')) {
    reader.arguments(word.slice(1), reader.scope.target(`${name}/%`)[0]?.entry?.parameters ?? []);
  }
}
