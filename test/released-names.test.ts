import { readFileSync } from 'node:fs';
import { catalog } from '#runtime';
import { expect, test } from 'vitest';

const namesOf = (prefix, entries) => entries.flatMap(({ names }) => names.map((name) => prefix + name));

test('every name that was released is still there', () => {
  const released = readFileSync('fixtures/stored/names', 'utf8').trimEnd().split('\n');
  const current = new Set([
    ...namesOf('target ', catalog.targets),
    ...namesOf('macro ', catalog.macros),
    ...Object.entries(catalog.scaffolds).flatMap(([kind, entries]) => namesOf(`target <${kind}>`, entries)),
  ]);
  expect(released.filter((name) => !current.has(name))).toEqual([]);
});
