import { expect, test } from 'vitest';
import { stage } from '../../src/transpile/stage.js';
import { memoryReader } from './support.js';

const staged = (source, files) => stage('main.cmk', memoryReader({ 'main.cmk': source, ...files }));

test.each([
  '🞹 a\none\n🞹\n',
  '🞹 a\n🞹\n',
  '⨖ a\none\n⨖ with b \\\n as c\n',
  '# cmk_sugar ::: [["<", ">", "A = 1\\nB = 2"]] :::\n< a\n>\n',
  'a: ᝏb()\n',
  'a: \\\n ᝏb() \\\n ᝏc(d \\\n e) ; f\n\t@# doc\n\n\n# note\n\tg \\\n\th\n\ti\n',
  'a: ᝏb()\nifdef X\n\tc\nendif\n',
  'a: b \\\n c; d \\\n\te\n\n\tcmk.f(g \\\n\th)\n\ti\n',
  'a: b.dispatch(\\\n c)\n',
  'include x.cmk y.mk x.cmk\n',
  'include \\\n compose.mk\n',
])('the line after %j keeps its number', (source) => {
  const [main] = staged(`${source}MARK = 1\n`, { 'x.cmk': '' }).units;
  expect(main.text.split('\n').indexOf('MARK = 1')).toBe(source.split('\n').length - 1);
});

test('each .cmk file is one unit, and every file looked for is an input', () => {
  const result = staged('include x.cmk\n-include none.cmk\ninclude y.mk\ninclude x.cmk\n', {
    'x.cmk': 'X = 1',
    'y.mk': '',
  });
  expect(result.units.map(({ name, text }) => [name, text])).toEqual([
    ['main.cmk', '$(call cmk.include.unit,1)\n$(cmk.nothing)\ninclude y.mk\n$(call cmk.include.unit,1)\n'],
    ['x.cmk', 'X = 1\n'],
  ]);
  expect(result.inputs.map(({ path, bytes }) => [path, bytes !== undefined])).toEqual([
    ['main.cmk', true],
    ['x.cmk', true],
    ['none.cmk', false],
    ['y.mk', true],
  ]);
  expect(result.volatile).toBe(false);
});

test('a wildcard makes the result volatile', () => {
  expect(staged('-include lib/*.cmk\n').volatile).toBe(true);
});

test.each([
  ['a:; echo pre post\n$(info a.pre)\ninclude compose.mk\n', false],
  ['a.pre:\n', true],
  ['include hooks.mk\n', true],
  ['include absent.mk\n', true],
  ['⨖ a.post\n⨖ with b as c\n', true],
  ['$(foreach when,pre post,$(eval a.$(when):))\n', true],
  ['cmk.mk.import.plugin(a.mk)\n', true],
])('%j may have hooks: %s', (source, expected) => {
  expect(staged(source, { 'hooks.mk': 'a.post:\n' }).mayHaveHooks).toBe(expected);
});
