import { expect, test } from 'vitest';
import { errors, lowered } from './support.js';

const files = { 'lib/a.cmk': 'A = 🡄', 'lib/b.cmk': 'B = 2\n', 'plain.mk': 'plain:\n' };
const [A, B] = ['A = ${jb}\n', 'B = 2\n'];

test.each([
  ['include lib/a.cmk plain.mk \\\n  lib/b.cmk # why\n', `${A}include plain.mk\n${B}`],
  ['include lib/*.cmk\n', A + B],
  ['include $(wildcard lib/*.cmk none/*.cmk)\n', A + B],
  ['DIR := lib\ninclude ${DIR}/b.cmk\n', `DIR := lib\n${B}`],
  ['ALL = plain.mk lib/b.cmk\n-include $(ALL)\n', `ALL = plain.mk lib/b.cmk\n-include plain.mk\n${B}`],
  ['-include none.cmk\n', '$(cmk.nothing)\n'],
  ['ifdef X\ninclude none.cmk\nendif\n', 'ifdef X\n$(error cannot include none.cmk: no such file)\nendif\n'],
  ['include plain.mk\nX = nice this.plain\n', 'include plain.mk\nX = nice ${make} plain\n'],
])('%j', (source, expected) => expect(lowered(source, files)).toBe(expected));

test.each(['include compose.mk .cmk/x.mk $(OTHER) *.d\n', 'EMPTY =\ninclude $(EMPTY)\n', 'include\n'])(
  '%j is left to make',
  (source) => expect(lowered(source)).toBe(source),
);

test('the runtime is included once', () => {
  const source = 'include ../compose.mk plain.mk\n';
  expect(lowered(source, files, 'include')).toBe('include compose.mk\ninclude plain.mk\n');
});

test('each file has its own dialect', () => {
  const own = '# cmk_dialect ::: [["a", "b"]] :::\n';
  expect(lowered('include x.cmk\nY = a\n', { 'x.cmk': `${own}X = a\n` })).toBe(`${own}X = b\nY = a\n`);
});

test('a file that is not in the working directory is looked for beside its includer', () => {
  expect(lowered('include lib/c.cmk\n', { ...files, 'lib/c.cmk': 'include b.cmk\n' })).toBe(B);
});

const chain = (length, copies) =>
  Object.fromEntries(
    Array.from({ length }, (_, n) => [
      `${n}.cmk`,
      n + 1 < length ? `include ${n + 1}.cmk\n`.repeat(copies) : 'X = 1\n',
    ]),
  );

test('includes nest 50 deep and no deeper', () => {
  expect(lowered('include 0.cmk\n', chain(50, 1))).toBe('X = 1\n');
  expect(errors('include 0.cmk\n', chain(51, 1))).toEqual([
    '49.cmk:1:9: includes are nested deeper than the limit of 50',
  ]);
});

test('includes that multiply are refused before they fill memory', () => {
  expect(errors('include 0.cmk\n', chain(45, 2))[0]).toContain('larger than the limit of 128 MiB');
});
