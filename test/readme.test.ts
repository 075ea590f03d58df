import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { format } from '../src/tooling/format/format.js';
import { root } from './support/project.js';

test("the README's two spellings are what `cmk fmt` makes of each other", async () => {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  const [glyphs, ascii] = [...readme.matchAll(/^```make\n(.*?)^```$/gms)].map(([, program]) => program);
  expect(await format(glyphs, { spelling: 'ascii' })).toMatchObject({ ok: true, text: ascii });
  expect(await format(ascii, { spelling: 'glyphs' })).toMatchObject({ ok: true, text: glyphs });
});
