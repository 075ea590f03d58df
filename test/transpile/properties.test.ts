import fc from 'fast-check';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BLOCKS, fencesFor } from '../../grammar/spelling.js';
import { formatDiagnostic, parse, walk } from '../../src/index.js';
import { decode, encode } from '../../src/transpile/parse/encoding.js';
import { stage } from '../../src/transpile/stage.js';
import { installedMakefiles } from '../support/makefiles.js';
import { project } from '../support/project.js';
import { compile, errors, lowered, memoryReader } from './support.js';

const seed = 20_240_229;
const soup = (pieces, maxLength = 30) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((all) => all.join(''));

const TEXT = ['a', 'é', ' ', '\t', ...'#\\$(){},:;=\'"`%|', '$$', '$(', '${', '\\\n', 'this.c'];
const MAKE = [
  '\n',
  '\n',
  '\n\t',
  '\n  ',
  '\r\n',
  'define ',
  'endef',
  'ifdef ',
  'else',
  'endif',
  'include ',
  'export ',
  ':=',
  '.ONESHELL:',
];
const CMK = [
  ...'⋘⋙⫻🞹⟦⟧⨖ᝏ⧐🡄🡆\u00a0\ufe0f',
  ...[
    '\n🞹 a\n',
    '\n🞹\n',
    '\n⨖ b\n',
    '\n⨖ with ',
    ' as ',
    '\n⋘ c\n',
    '\n⋙',
    '\n***',
    '\n<<< d\n',
    '\n>>>',
    '\nt: ',
    'ᝏa(',
  ],
  ...[
    'cmk.f(',
    'cmk.bind.a(',
    '@in(',
    ' @a(',
    'cmk.json.get()',
    '.dispatch(',
    '.dispatch(>)',
    'this.',
    'compose.import(',
    '$(cmk.nothing)',
  ],
];
const HINTS = [
  '',
  '',
  '# cmk_dialect ::: [["a", ""], ["é", "cmk.g(#"], [";", "\\n"], ["=", ":"]] :::\n',
  '# cmk_sugar ::: [["a", ")", "__REST__"], ["{", "{", "__NAME__: __WITH__"]] :::\n',
];
const anyProgram = fc
  .tuple(fc.constantFrom(...HINTS), soup([...TEXT, ...MAKE, ...CMK]))
  .map((parts) => parts.join(''));

test('the leaves of the tree cover any text exactly', () => {
  const property = fc.property(anyProgram, (source) => {
    const { text, statements } = parse(source).tree;
    let at = 0;
    walk(statements, (node) => {
      if (node.start !== at || node.end < at)
        throw new Error(`a ${node.kind} is at ${node.start}, not at ${at}`);
      if ('text' in node) at = node.end;
    });
    expect(at).toBe(text.length);
  });
  fc.assert(property, { seed, numRuns: 2000 });
});

test('any text gives a Makefile or errors, in both ways of compiling', () => {
  const property = fc.property(anyProgram, (source) => {
    const result = compile(source);
    expect(stage('main.cmk', memoryReader({ 'main.cmk': source })).ok).toBe(result.ok);
    for (const error of result.diagnostics ?? [])
      expect(formatDiagnostic(error)).toMatch(/^main\.cmk:\d+:\d+: error: /);
  });
  fc.assert(property, { seed, numRuns: 1500 });
});

test('any bytes that decode come back from encoding', () => {
  const property = fc.property(fc.uint8Array({ min: 14, maxLength: 40 }), (bytes) => {
    const { text, format } = decode(bytes);
    fc.pre(text !== undefined);
    expect(Buffer.from(encode(text, format))).toEqual(Buffer.from(bytes));
  });
  fc.assert(property, { seed, numRuns: 1000 });
});

test('a plain Makefile comes out unchanged', () => {
  const text = soup(
    TEXT.filter((piece) => piece !== 'this.c'),
    10,
  ).map((text) => `x${text}x`);
  const line = (make) => text.map(make);
  const statement = fc.oneof(
    line((text) => `X = ${text}`),
    line((text) => `# cmk.f( 🡄 ${text}`),
    line((text) => `this.o: this.c\n\tcc this.c ${text}`),
    line((text) => `a b:: c | d ; ${text}`),
    line((text) => `ifeq (${text},)\nelse\nendif`),
    line((text) => `define d\n⋘ cmk.f( this.x ${text}\nendef`),
    line((text) => `export ${text}`),
  );
  const property = fc.property(fc.array(statement), fc.constantFrom('', '\n'), (statements, end) => {
    const makefile = statements.join('\n') + end;
    expect(lowered(makefile)).toBe(makefile);
  });
  fc.assert(property, { seed, numRuns: 1000 });
});

test("this machine's Makefiles come out unchanged", (context) => {
  for (const path of installedMakefiles(context))
    expect(Buffer.from(compile(readFileSync(path)).bytes).equals(readFileSync(path)), path).toBe(true);
});

const BODY = [
  ...TEXT,
  ...MAKE,
  ...CMK,
  '\r',
  '\n\n',
  'define x\n',
  '\nendef\n',
  '$(cmk.',
  'nothing)',
  '$(shell touch ran)',
];

test.for(['cmk transpile main.cmk -o out.mk && make -f out.mk', 'cmk exec main.cmk'])(
  'any body comes back from any block under %s',
  async (make, context) => {
    const bodies = [
      '',
      '\n',
      '\n\n',
      ' \n',
      '\\\n',
      ...fc.sample(soup(BODY, 12), { seed, numRuns: 300 }).map((text) => `${text}\n`),
    ];
    const kinds = [
      [BLOCKS.text, ''],
      [BLOCKS.dockerfile, ''],
      [BLOCKS.code, ' with run as target'],
      [BLOCKS.script, ' with a=b as host_context'],
    ];
    const blocks = bodies.map((body, n) => {
      const [{ glyph, ascii }, clause] = kinds[n % kinds.length];
      const { open, close } = body.includes(glyph.close) || n % 3 === 0 ? fencesFor(ascii, body) : glyph;
      return `${open} Dockerfile.b${n}\n${body}${close}${clause}\n`;
    });
    // A branch that is not taken must hide its blocks whole, whatever they hold.
    const goals = bodies.map((_, n) => `mk.def.read/Dockerfile.b${n} mark/${n}`).join(' ');
    const source = `${blocks.join('')}ifdef NO\n${blocks.join('')}endif\nmark/%:; $(info <$*>)\n__main__: ${goals}\n`;

    const { run, dir } = project(context, { 'main.cmk': source });
    const { stdout, stderr } = await run(make);
    expect(stdout.split(/<\d+>\n/), stderr).toEqual([...bodies, '']);
    expect(existsSync(join(dir, 'ran'))).toBe(false);
  },
);

test('a decorated recipe prints what a plain one does', async (context) => {
  const pieces = [
    ...'a ,()#;{}"',
    '$$',
    '$$(',
    '$(v)',
    '${v}',
    '${subst a,(,aa}',
    '$(subst a,b,a\\\n\t a)',
    '\\\n\t',
    'cmk.strip(a, b)',
  ];
  const lines = fc
    .sample(soup(pieces, 10), { seed, numRuns: 150 })
    .map((text) => `\tprintf '%s\\n' '${text}' # (\n`);
  const source = `v = 1,(\nbind.nothing = true\nplain:\n${lines.join('')}decorated: ᝏnothing()\n${lines.join('')}`;
  const { run } = project(context, { 'main.cmk': source });
  const plain = await run('cmk transpile main.cmk -o out.mk && make -f out.mk plain');
  expect(plain).toMatchObject({ status: 0, stderr: '' });
  for (const command of [
    'make -f out.mk decorated',
    'cmk exec main.cmk plain',
    'cmk exec main.cmk decorated',
  ]) {
    expect(await run(command), command).toEqual(plain);
  }
});

test('calls nest 200 deep and no deeper', () => {
  const nested = (depth) => `X = ${'cmk.f($(a '.repeat(depth)}${'))'.repeat(depth)}\n`;
  expect(lowered(nested(200)).match(/\$\(call f,/g)).toHaveLength(200);
  expect(errors(nested(201))).toEqual(['main.cmk:1:2005: calls are nested deeper than the limit of 200']);
});

test.each([
  '$(',
  '(',
  '"$$(',
  'cmk.f(',
  '\\\n',
  'export ',
  '\n⋘ a',
  '\nifdef a',
  '\ndefine a',
  '\n⨖ with a as ',
])('a long run of %j exhausts nothing', (piece) => {
  for (const start of ['', 'a: ᝏb()\n\t', '⨖ a\n⨖ with '])
    expect(compile(start + piece.repeat(10_000))).toHaveProperty('ok');
});
