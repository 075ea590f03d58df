import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { suggestTargets } from '../../src/tooling/completion/targets.js';
import { root } from '../support/project.js';
import { memoryReader } from '../transpile/support.js';

// The runtime's help is tested on the same program.
const reader = memoryReader({ 'main.cmk': readFileSync(join(root, 'fixtures/reflect/docs.cmk'), 'utf8') });
const offered = (typed) =>
  Object.fromEntries(
    suggestTargets('main.cmk', typed, reader).map(({ word, description }) => [word, description]),
  );

test('the tools read the docs that help shows', () => {
  expect(offered('')).toMatchObject({
    first: '',
    build: 'Compiles everything; a=b',
    ship: 'Ships it.',
    lint: 'Finds mistakes.',
    plain: '',
    test: 'The tests',
    count: 'Counts words.',
    greet: 'Greets.',
    small: 'A small image.',
  });
});

test('twins and private targets are offered only once they are begun', () => {
  expect(Object.keys({ ...offered(''), ...offered('s') }).filter((word) => /^(self|_)/.test(word))).toEqual(
    [],
  );
  expect(Object.keys({ ...offered('self.'), ...offered('_p') })).toEqual(['self.bound', '_private']);
});
