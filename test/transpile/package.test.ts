import { expect, test } from 'vitest';
import { parse, transpile } from '../../dist/index.js';

test('the built package compiles, YAML included', () => {
  const result = transpile('⋘ s\nservices: {a: {}}\n⋙\n', { runtime: 'none' });
  expect(result.code).toContain("services='a'");
});

test('parse gives a tree beside the errors', () => {
  const { tree, diagnostics } = parse('🞹 open\na: 🞹 ᝏb(\n', { path: 'x.cmk' });
  expect(tree.statements.map(({ kind }) => kind)).toEqual(['block', 'rule']);
  expect(diagnostics).toMatchObject([
    { file: 'x.cmk', location: { line: 1, column: 1 } },
    { file: 'x.cmk', location: { line: 2, column: 6, start: 14 } },
  ]);
});
