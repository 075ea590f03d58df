import { catalog } from '#runtime';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apiPage } from '../scripts/api-page.js';
import { root } from './support/project.js';

test('docs/api.md is up to date', () => {
  const page = readFileSync(join(root, 'docs/api.md'), 'utf8');
  expect(page, 'run `npm run docs`').toBe(apiPage(catalog));
});

test('the page has every name of the runtime', () => {
  const page = apiPage(catalog);
  const names = [...catalog.targets, ...catalog.macros].flatMap((entry) => entry.names);
  expect(names.filter((name) => !page.includes(`\`${name}\``) && !page.includes(`\`${name}/%\``))).toEqual(
    [],
  );
});

test("a doc's text is not taken for Markdown", () => {
  const doc = 'Takes <b>, *x* and $y:\n`a | b_c`.';
  const targets = [{ names: ['flux.x/%'], doc, module: 'flux/x.mk' }];
  expect(apiPage({ targets, macros: [], scaffolds: {} })).toContain(
    '| `flux.x/%` | Takes \\<b>, \\*x\\* and \\$y: `a \\| b_c`. |',
  );
});
