import { execFileSync } from 'node:child_process';
import * as prettier from 'prettier';
import { expect, test } from 'vitest';
import { format } from '../../src/tooling/format/format.js';
import * as plugin from '../../src/tooling/format/plugin.js';
import { root } from '../support/project.js';
import { lowered } from '../transpile/support.js';

async function formatted(source, spelling) {
  const result = await format(source, { spelling });
  return result.ok ? result.text : result.diagnostics.map(({ message }) => message);
}

const compose = (yaml) => `⋘ a\n${yaml}⋙\n`;

test.each([
  ['a   b  :c\t d   #  e  \n', 'a b: c d #  e\n'],
  ['a : b  ;  echo  x \n', 'a: b;  echo  x \n'],
  ['a  ::  b  |  c\n', 'a:: b | c\n'],
  ['a b  &:c\n', 'a b &: c\n'],
  ['a:   $(subst  x,y  ,z)  b\n', 'a: $(subst  x,y  ,z) b\n'],
  ['a:  b    \\\n    c\\\n\td\n', 'a: b \\\n    c \\\n\td\n'],
  ['a:   \\\n  b\n', 'a: \\\n  b\n'],
  ['a:bᝏ\ufe0f x(1,  2)ᝏy()  py ⧐ t\n', 'a: b ᝏx(1,  2) ᝏy() py⧐t\n'],
  ['a:\n    b  c \\\n      d\n      e\n', 'a:\n\tb  c \\\n\t  d\n\t  e\n'],
  ['a:\n\u00a0\u00a0b\n', 'a:\n\tb\n'],
  ['a:\n  ifdef B\n  c\n  endif\n', 'a:\n  ifdef B\n\tc\n  endif\n'],
  ['\n\nA = 1\n \n\n\nB = 2\n\n\n', 'A = 1\n\nB = 2\n'],
  ['A = 1 ', 'A = 1 \n'],
  [' \n\n', ''],
  ['a:\n\tb\n#\tc\n# about d\nd:;\ne:;\n', 'a:\n\tb\n#\tc\n\n# about d\nd:;\ne:;\n'],
  ['A = 1\n# about b\n  🞹b  # c\n🞹 \nC = 1\n', 'A = 1\n\n# about b\n🞹 b # c\n🞹\n\nC = 1\n'],
  ['⨖ a\n⨖with   x="1  2"   as   host_context  \n', '⨖ a\n⨖ with x="1  2" as host_context\n'],
  [
    '# cmk_sugar ::: [["{", "}", "A = __REST__"]] :::\n{   a\n}  b  # c\n',
    '# cmk_sugar ::: [["{", "}", "A = __REST__"]] :::\n{ a\n}  b  # c\n',
  ],
  [compose('x:   &x {a:   1}   # b\ny:\n      <<:   *x\n'), compose('x: &x { a: 1 } # b\ny:\n  <<: *x\n')],
  [
    compose('x:\n\u00a0\u00a0\u00a0y: |\n      A  \\\n\n        b\n'),
    compose('x:\n  y: |\n    A  \\\n\n      b\n'),
  ],
  [compose('x:   |+\n    a\n\n'), compose('x: |+\n  a\n\n')],
])('%j becomes %j', async (source, expected) => {
  expect(await formatted(source)).toBe(expected);
  expect(await formatted(expected)).toBe(expected);
});

test.each([
  'A   :=  1  2  # c\nexport  B=\t\nt :  C = 3 \n',
  'define a  \n  b  :  c \n\n\n\nendef\n',
  '🞹 a\n  b  :  c \r d\r\n\n\n\n🞹\n',
  'a:\n\t  b  \n\t\n\n\n\tc\n',
  'a\\  b :  c\n',
  'a:  $$(subst  b,  c,d)\n',
  'a & : b\n',
  '# a \\ \nb:\n',
  'A = 1\\',
  'a:\n\tb\n.PHONY: a\n',
  'a:\n\tb\n\nc: d\n  E = 1\n',
  '.RECIPEPREFIX = >\na:\n>  b \\\n>  c\n',
  '.RECIPEPREFIX := $(space)\na:\n b\n',
  'ifdef A\n🞹 b\n🞹\nelse\nc:\n\td\nendif\n',
  '⨖ a\n⨖ with  b \\\n    c  as  host_context\n',
  '#!/usr/bin/env cmk\n# cmk_dialect ::: [["  needs ", ": "], ["=>", "cmk.json.get()"]] :::\na  needs  b\n\tc => .d\n',
  // Prettier would change these two values.
  compose('x:\n      y:  |4\n            a\n          b\n'),
  compose('x:   "a  \u00a0\n  b"\n'),
])('%j stays', async (source) => {
  expect(await formatted(source)).toBe(source);
});

test.each([
  [
    'a: ᝏb(c) py⧐t\n\t🡄 k=v|🡆.k "🡄" # 🡄\n',
    'a: cmk.bind.b(c) py.dispatch(>)t\n\tcmk.json.put() k=v|cmk.json.get().k "🡄" # 🡄\n',
  ],
  ['a:; time -p this.py ⧐ t; this.py\t⧐t\n', 'a:; time -p this.py .dispatch(>) t; this.py\t.dispatch(>)t\n'],
  ['a: b ᝏin(c:1,  env=d) | e ## f\n', 'a: b @in(c:1,  env=d) | e ## f\n'],
  ['bind.b = true\na: ᝏb(c)\n', 'bind.b = true\na: @b(c)\n'],
  ['A = $(shell 🡄 k=v) \n', 'A = $(shell cmk.json.put() k=v) \n'],
  ['🞹 a\n***\n**** b\n⋙\n🞹\n', '***** a\n***\n**** b\n⋙\n*****\n'],
  [
    '⟦ a\n⟧ with b as target\n\n⫻ Dockerfile.c\n⫻\n',
    '[[[ a\n]]] with b as target\n\n/// Dockerfile.c\n///\n',
  ],
  ['define a\n🡄\nendef\n', 'define a\n🡄\nendef\n'],
])('%j is %j in ASCII', async (glyphs, ascii) => {
  expect(await formatted(glyphs, 'ascii')).toBe(ascii);
  expect(await formatted(ascii, 'glyphs')).toBe(glyphs);
  expect(lowered(ascii)).toBe(lowered(glyphs));
});

test('the long ASCII spelling of a decorator is shortened only on request', async () => {
  const source = 'a: cmk.bind.in(b) @in(c)\n';
  expect(await formatted(source)).toBe(source);
  expect(await formatted(source, 'ascii')).toBe('a: @in(b) @in(c)\n');
});

test.each([
  ['glyphs', '*** a\n🞹\n***\n'],
  ['glyphs', '# cmk_dialect ::: [] :::\na: cmk.bind.b(); cmk.json.put() k=v\n'],
  ['ascii', '# cmk_dialect ::: [["🡄", "echo"]] :::\na:; 🡄 🡆\n'],
  ['ascii', '# cmk_dialect ::: [["🡄", "${jb}"], ["put", "x"]] :::\na:; 🡄 k=v\n'],
  ['glyphs', "include lib.cmk\na: @from.lib('b  c')\n"],
  ['ascii', '# cmk_sugar ::: [["«", "»", ""]] :::\n« a\n»\n'],
])('%s cannot spell %j, which stays', async (spelling, source) => {
  expect(await formatted(source, spelling)).toBe(source);
});

test.each([
  ['preserve', '# cmk_dialect ::: [[": ", "="]] :::\na:b\n'],
  ['ascii', '.RECIPEPREFIX = *\na:\n🞹 b\n🞹\n'],
])('under %s, a clash in %j is refused', async (spelling, source) => {
  expect(await formatted(source, spelling)).toEqual(['formatting would change what this line means']);
});

test("Prettier's options reach the YAML, and its errors have a place", async () => {
  const run = (text, options) => prettier.format(text, { filepath: 'a.cmk', plugins: [plugin], ...options });
  const source = compose('x:\n y:  "z"\n');
  expect(await run(source, { tabWidth: 4, useTabs: true, singleQuote: true, cmkSpelling: 'ascii' })).toBe(
    "<<< a\nx:\n    y: 'z'\n>>>\n",
  );
  expect(await run(`${source}b :\n`, { embeddedLanguageFormatting: 'off' })).toBe(`${source}\nb:\n`);
  expect(await run('a :\r\n  b \r\n', { endOfLine: 'auto' })).toBe('a:\r\n\tb \r\n');
  await expect(run('a:\n⋙\n')).rejects.toThrow("stray '⋙': no block is open (2:1)");

  const moved = await prettier.formatWithCursor('a   :  bc\n', {
    parser: 'cmk',
    plugins: [plugin],
    cursorOffset: 8,
  });
  expect(moved).toMatchObject({ formatted: 'a: bc\n', cursorOffset: 4 });
});

test("Prettier's command loads the plugin that the package exports", () => {
  const args = ['--plugin', 'cmk/prettier', '--cmk-spelling', 'ascii', '--stdin-filepath', 'a.cmk'];
  const options = { cwd: root, input: compose('x:  {y: z}\n'), encoding: 'utf8' };
  expect(execFileSync('node_modules/.bin/prettier', args, options)).toBe('<<< a\nx: { y: z }\n>>>\n');
});
