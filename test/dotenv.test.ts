// Compose is the reference for `.env`: the runtime must read the same values from any file, and refuse the same files.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { needs } from './support/needs.js';
import { project } from './support/project.js';

const NAMES = ['A', 'B', 'C_1', 'd', 'E', 'F', 'OUTER', 'EMPTY'];
const ENVIRONMENT = "OUTER='from $outside' EMPTY=";
const FILES = 60;

const one = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const many = (part, maxLength) => fc.array(part, { maxLength }).map((texts) => texts.join(''));

const name = one(...NAMES);
const blank = one('', '', '', ' ', '\t', '  ');
const word = one(
  'x',
  'é',
  ' ',
  ' #',
  '#',
  '=',
  ':',
  '-',
  '%',
  ',',
  '(',
  ')',
  '$$',
  '$ ',
  '$(a)',
  '<cmk.n>',
  '`',
);
const { reference } = fc.letrec((tie) => ({
  reference: fc.oneof(
    { maxDepth: 2 },
    joined(one('$'), name, one('', '.')),
    joined(one('${'), name, one('}')),
    joined(
      one('${'),
      name,
      one(':-', '-', ':+', '+'),
      fc.oneof(one('', 'y', 'y z'), tie('reference')),
      one('}'),
    ),
  ),
}));
const escape = one('\\n', '\\r', '\\t', '\\\\', '\\$', '\\x', '\\ ', '\\0101', '\\0351', '\\01 ', '\\c');
const text = (...extra) => many(fc.oneof(word, word, reference, escape, one(...extra)), 6);
const value = fc.oneof(
  joined(one('v', ''), text('v"', "v'", '}')),
  joined(one('"'), text('\\"', "'", '\n', '\r\n'), one('"')),
  joined(one("'"), text("\\'", '"', '\n', '${'), one("'")),
);
const assignment = joined(
  blank,
  one('', '', 'export '),
  name,
  blank,
  one('=', '=', ':'),
  blank,
  value,
  one('', ' ', ' # note'),
);
const mistake = one(
  'A B=1',
  'A!=1',
  'A="open',
  'A=${',
  'A=${1}',
  'A=${B:x}',
  'A=${UNSET?}',
  'A=${EMPTY:?why}',
  'A="x" y z',
);
const line = fc.oneof(
  { arbitrary: assignment, weight: 40 },
  { arbitrary: one('', '# A="', '  #', 'OUTER', 'B', 'a.b-c=1', 'A=${OUTER:?}'), weight: 8 },
  { arbitrary: mistake, weight: 1 },
);
const file = joined(
  one('', '', '\ufeff'),
  fc
    .array(joined(line, one('\n', '\n', '\r\n')), { minLength: 3, maxLength: 10 })
    .map((lines) => lines.join('')),
);

test('dotenv.import agrees with docker compose config', { timeout: 200_000 }, async (context) => {
  needs(context, 'docker');
  const { write, run } = project(context, {
    'compose.yml': `services:\n  a:\n    image: a\n    environment:\n${NAMES.map((name) => `      ${name}: \${${name}-unset}\n`).join('')}`,
    Makefile: `include compose.mk\n$(call dotenv.import, .env)\nall:; printf '%s\\0' ${NAMES.map((name) => `"$\${${name}-unset}"`).join(' ')}\n`,
  });
  let read = 0;
  const agrees = fc.asyncProperty(file, async (text) => {
    write('.env', text);
    const [theirs, ours] = await Promise.all(
      ['docker compose config --format json', 'make'].map((command) => run(`${ENVIRONMENT} ${command}`)),
    );
    expect(ours.status === 0, theirs.stderr + ours.stderr).toBe(theirs.status === 0);
    if (theirs.status !== 0) return void expect(ours.stderr).toMatch(/\.env:\d+: /);
    const { environment } = JSON.parse(theirs.stdout).services.a;
    // What Compose prints is a compose file, in which a dollar sign is doubled.
    expect(ours.stdout.split('\0').slice(0, -1)).toEqual(
      NAMES.map((name) => environment[name].replaceAll('$$', '$')),
    );
    read++;
  });
  await fc.assert(agrees, { seed: 14, numRuns: FILES, endOnFailure: true });
  expect(read).toBeGreaterThan(FILES / 2);
});
