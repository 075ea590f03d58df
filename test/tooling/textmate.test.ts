import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { BLOCKS, OPERATORS } from '../../grammar/spelling.js';
import { root } from '../support/project.js';

const GRAMMARS = {
  'source.cmk': 'editors/cmk.tmLanguage.json',
  'source.yaml': 'node_modules/tm-grammars/grammars/yaml.json',
  'source.dockerfile': 'node_modules/tm-grammars/grammars/docker.json',
};

let grammar;
beforeAll(async () => {
  const read = (path) => readFileSync(join(root, path));
  await oniguruma.loadWASM(read('node_modules/vscode-oniguruma/release/onig.wasm'));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => (GRAMMARS[scope] ? JSON.parse(read(GRAMMARS[scope])) : null),
  });
  grammar = await registry.loadGrammar('source.cmk');
});

/** Makes a function that gives the scopes at the first occurrence of a text, the innermost last. */
function highlight(source) {
  const scopes = [];
  let state = textmate.INITIAL;
  for (const line of source.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    for (let at = 0; at <= line.length; at++)
      scopes.push(tokens.findLast(({ startIndex }) => startIndex <= at).scopes);
    state = ruleStack;
  }
  return (text) => scopes[source.indexOf(text)].slice(1).join(' ');
}

const spellings = ({ glyph, ascii }) => [
  glyph,
  { open: `${glyph.open}\ufe0f`, close: `${glyph.close}\ufe0f` },
  ...[3, 4, 6].map((length) => ({ open: ascii.open.repeat(length), close: ascii.close.repeat(length) })),
];

const BODIES = {
  compose: ['image: x\nopen: ["', /^meta.embedded.block.yaml .*entity.name.tag.yaml$/],
  dockerfile: ['FROM x\nRUN echo "', /^meta.embedded.block.dockerfile keyword.*dockerfile$/],
  text: ['this.x: cmk.log("', /^string.unquoted.block.cmk$/],
  code: ['this.x: cmk.log("', /^string.unquoted.block.cmk$/],
  script: ['this.x: cmk.log("', /^string.unquoted.block.cmk$/],
};

describe.each(Object.entries(BLOCKS))('a %s block', (kind, marks) => {
  const [body, bodyScopes] = BODIES[kind];
  const clause = ['code', 'script'].includes(kind) ? ' with svc=py \\\n  env="as b" as bound' : '';

  test.each(spellings(marks))('between $open and $close', ({ open, close }) => {
    const at = highlight(`${open} label # note\n${body}\n${close}${clause}\nafter:\n`);
    expect(at(open)).toBe('keyword.control.block.cmk');
    expect(at('label')).toBe('entity.name.type.block.cmk');
    expect(at('# note')).toBe('comment.line.number-sign.cmk');
    expect(at(body)).toMatch(bodyScopes);
    expect(at(`${close}${clause}\n`)).toBe('keyword.control.block.cmk');
    expect(at('after')).toBe('entity.name.function.target.cmk');
    if (!clause) return;
    expect(['with', 'env', 'as b"', 'bound'].map(at)).toEqual([
      'keyword.control.with.cmk',
      'variable.parameter.cmk',
      'string.quoted.cmk',
      'entity.name.function.macro.cmk',
    ]);
  });

  test('ends only at a fence of its own length', () => {
    const { open, close } = marks.ascii;
    const others = [close.repeat(3), close.repeat(5), marks.glyph.close].join('\n');
    const at = highlight(`${open.repeat(4)} label\n${others}\ninside:\n${close.repeat(4)}\nafter:\n`);
    expect(at('inside')).toMatch(/^(meta.embedded|string.unquoted).block/);
    expect(at('after')).toBe('entity.name.function.target.cmk');
  });
});

test.each(['glyph', 'ascii'])('operators, spelt as %s', (spelling) => {
  const { decorator, dispatch, put, get } = Object.fromEntries(
    Object.entries(OPERATORS).map(([role, both]) => [role, both[spelling]]),
  );
  const at = highlight(
    `a: py${dispatch}b \\\n  ${decorator}args.from_env(key=v)\n\t${put} k=v | ${get} .k\n`,
  );
  expect([dispatch, put, get].map((text) => at(text).split(' ').at(-1))).toEqual(
    Array(3).fill('keyword.operator.cmk'),
  );
  expect(at(decorator)).toBe('keyword.operator.decorator.cmk');
  expect(at('args')).toBe('entity.name.function.decorator.cmk');
  expect(at('key')).toBe('variable.parameter.cmk');
});

test('@ marks a decorator only at the start of a word', () => {
  expect(highlight('a: b @in(c:1)\n')('in')).toBe('entity.name.function.decorator.cmk');
  expect(highlight('a: lib@in(c.o)\n')('in')).not.toContain('decorator');
});

test.each([
  ['NAME := x', 'NAME', 'variable.other.cmk'],
  ['export NAME ?= x # why', '# why', 'comment.line.number-sign.cmk'],
  ['ifdef X\nendif', 'endif', 'keyword.control.directive.cmk'],
  ['include lib.cmk', 'include', 'keyword.control.directive.cmk'],
  ['define d\nthis.x:\nendef', 'this', 'string.unquoted.define.cmk'],
  ['compose.import(file=a:b.yml)', 'compose', 'entity.name.function.macro.cmk'],
  ['$(info a: $(B))', 'info', 'support.function.cmk'],
  ['/// = 1', '///', 'variable.other.cmk'],
  ['a:\n\t@# Its doc.', 'Its', 'meta.recipe.cmk comment.line.documentation.cmk'],
  ['a:; this.build', 'build', 'meta.recipe.cmk entity.name.function.target.cmk'],
  ['a:\n\techo "this.build"', 'this', 'meta.recipe.cmk string.quoted.cmk'],
  ['a:\n\techo "cmk.upper(x)"', 'upper', 'meta.recipe.cmk string.quoted.cmk entity.name.function.macro.cmk'],
  ['a:\n\techo $$HOME \\\nb: $@', 'b:', 'meta.recipe.cmk'],
  ["a:\n\techo it's cmk.open(\nnext:", 'next', 'entity.name.function.target.cmk'],
])('%j', (source, text, scopes) => expect(highlight(source)(text)).toBe(scopes));
