import fc from 'fast-check';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as yaml from 'yaml';
import { format } from '../../src/tooling/format/format.js';
import { installedMakefiles } from '../support/makefiles.js';
import { root } from '../support/project.js';
import { compile, lowered } from '../transpile/support.js';

const seed = 20_240_301;
const pick = (...values) => fc.constantFrom(...values);
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? pick(part) : part))).map((all) => all.join(''));
const some = (part, maxLength = 4) => fc.array(part, { maxLength, size: 'max' }).map((all) => all.join(''));

/** The Makefile less what make ignores. It is read line by line, so as to share no mistake with the formatter. */
function compiled(source) {
  const lines = lowered(source)
    .replace(/^define (\S+)\n([^]*?)^endef$/gm, (define, name, body, at, all) =>
      all.startsWith('\n$(call compose.import.string', at + define.length)
        ? JSON.stringify([name, yaml.parse(body.replaceAll('$(cmk.nothing)', ''), { merge: true })])
        : JSON.stringify(define),
    )
    .replace(/(?<=cmk\.step,)\d+/g, '')
    .split(/(?<!\\)\n/);
  return lines
    .map((line) => {
      if (/^\s*#/.test(line)) return line.trim();
      if (/^[\t"[]|^[^:]*:*=/.test(line)) return line;
      const [, head, command] = /^([^;]*)([^]*)/.exec(line);
      return [...head.split(/([:#])|\s+|\\\n/).filter(Boolean), command].join(' ');
    })
    .filter(Boolean);
}

async function stable(source, spelling) {
  const once = await format(source, { spelling });
  expect(once.diagnostics).toBeUndefined();
  expect((await format(once.bytes, { spelling })).text).toBe(once.text);
  return once;
}

async function checkProgram(source) {
  const plain = await stable(source);
  expect(compiled(plain.bytes)).toEqual(compiled(source));
  const [ascii, glyphs] = [await stable(plain.bytes, 'ascii'), await stable(plain.bytes, 'glyphs')];
  for (const { bytes } of [ascii, glyphs]) expect(lowered(bytes)).toBe(lowered(plain.bytes));
  expect((await format(ascii.bytes, { spelling: 'glyphs' })).text).toBe(glyphs.text);
}

const blanks = pick('', ' ', '   ', '\t');
const gap = pick(' ', '   ', '\t', ' \\\n  ', '\\\n\t');
const operator = pick('🡄 k=v', '🡆.k', '🡄\ufe0f\u00a0', 'cmk.json.get()', 'this.py ⧐ t', 'cmk.f(🡄,  b)');
const command = joined(
  'x',
  some(joined(pick(' ', '  ', ' | ', ' \\\n    '), fc.oneof(operator, pick('a', '"b  🡄"', '$$c', '#')))),
  blanks,
);
const prerequisite = pick(
  'b',
  '$(c)',
  '|',
  'py⧐t',
  'py .dispatch(>) t',
  'py.dispatch(t)',
  'ᝏd(e  f)',
  'cmk.bind.g()',
  'ᝏin(a:1  env=b)',
  '@in(a,  env=b)',
  '@lib(a.o)',
);
const recipe = pick('\t', '  ', '\u00a0\u00a0  ').chain((margin) =>
  some(fc.oneof(joined(margin, command, '\n'), pick('\n', '# a\n', `ifdef A\n${margin}b\nendif\n`))),
);
const rule = joined(
  pick('a', 'a   b', 'p/%'),
  blanks,
  pick(':', '::'),
  some(joined(gap, prerequisite)),
  blanks,
  fc.oneof(pick('', '# a '), joined(';', command)),
  '\n',
  recipe,
);
const body = some(pick('\n', ' a : b \n', '\tc\\\n', '***\n', '~~~~\n', '⋙ 🡄\n', 'd\re\n'));
const block = fc.oneof(
  joined('🞹', blanks, 'NAME', blanks, '\n', body, '🞹', blanks, '\n'),
  joined('***** NAME # a\n', body, pick('', '🞹\n'), '*****\n'),
  joined('⨖ NAME\n', body, '⨖', blanks, 'with', gap, 'a="b  c"', gap, 'as', gap, 'host_context\n'),
  joined('⋘ NAME\nservices:\n', pick(' ', '     '), 'a:  {image:  x}\n⋙\n'),
);
const statement = fc.oneof(
  rule,
  rule,
  block,
  joined('ifdef A\n', fc.oneof(rule, block), 'endif\n'),
  joined(pick('A', 'export B', 't: C'), blanks, pick('=', ':='), blanks, command, '\n'),
  joined('define D\n', body, '\nendef\n'),
  pick('\n', '\n\n', '  \n', '# a  \n', '.PHONY: a\n'),
);
const program = some(statement, 6).map((text) => text.replace(/NAME/g, (_, at) => `b${at}`));

test('a program is formatted once and for all, compiles as before, and converts both ways', async () => {
  await fc.assert(fc.asyncProperty(program, checkProgram), { seed, numRuns: 150 });
});

test('so are the programs in this repository', async () => {
  const sources = ['fixtures', 'examples']
    .map((folder) => join(root, folder))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => /\.c?mk$/.test(path))
    .map((path) => readFileSync(path))
    .filter((source) => compile(source).ok);
  expect(sources.length).toBeGreaterThan(40);
  for (const source of sources) await checkProgram(source);
});

test("this machine's Makefiles compile as before", async (context) => {
  for (const path of installedMakefiles(context)) {
    const source = readFileSync(path);
    expect(compiled((await stable(source)).bytes), path).toEqual(compiled(source));
  }
});

test('any text is refused, or formatted once and for all', async () => {
  const piece = pick(
    ...'a  \t\n\n#\\$(){},:;="|&⧐🡄\u00a0\ufe0f',
    ...[
      '\\\n',
      '\n\t',
      '\n  ',
      '\r\n',
      '\nt: ',
      'this.',
      'ᝏa()',
      'ᝏin()',
      '@in()',
      'define a\n',
      'endef\n',
      'ifdef a\n',
      '\n🞹 a\n🞹',
    ],
  );
  const property = fc.asyncProperty(some(piece, 14), pick('preserve', 'ascii'), async (source, spelling) => {
    const once = await format(source, { spelling });
    if (once.ok) expect((await format(once.bytes, { spelling })).text).toBe(once.text);
  });
  await fc.assert(property, { seed, numRuns: 600 });
});

test('YAML keeps its value and its comments', async () => {
  const line = pick(
    'FROM a\n',
    'RUN b  \\\n',
    '  c \n',
    '\n',
    '   \n',
    '\td\n',
    '# e\n',
    `${'long '.repeat(30)}\n`,
  );
  const scalar = joined(
    pick('|', '|-', '|+', '>', '>+', '|4'),
    '\n        x\n',
    some(line.map((text) => `        ${text}`)),
  );
  const value = fc.oneof(
    scalar,
    pick(
      '*a\n',
      '{<<: *a,  b: "1"}\n',
      "'it''s'  # note\n",
      '022\n',
      '!reset  []\n',
      '"a\n\n        b"\n',
      '\n    - - ${A}\n',
    ),
  );
  const document = joined('x-a:   &a {b: 1} # note\nservices:\n', some(joined('    KEY:  ', value)));
  const property = fc.asyncProperty(document, async (text) => {
    const before = text.replace(/KEY/g, (_, at) => `k${at}`);
    const after = (await stable(`⋘ a\n${before}⋙\n`)).text.slice('⋘ a\n'.length, -'⋙\n'.length);
    const read = (text) => [yaml.parse(text, { merge: true, logLevel: 'error' }), text.match(/# note/g)];
    expect(read(after)).toEqual(read(before));
  });
  await fc.assert(property, { seed, numRuns: 100 });
});
