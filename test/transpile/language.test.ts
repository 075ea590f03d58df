import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { StatementParser } from '../../grammar/parser.js';
import { BLOCKS, fencesFor } from '../../grammar/spelling.js';
import { compile, errors, lowered } from './support.js';

const GLYPHS = `⋘ tools
services:
  a: &a {image: x}
  b: {<<: *a}
⋙
⫻ Dockerfile.d
FROM x
⫻
🞹 note
héllo
🞹
⟦ sum
1 + 1
⟧ with img, python3 as container
⨖ shout
echo as is
⨖ with cmd='a as b' \\
  svc=a as compose_context
job: a⧐x ᝏargs.from_env(a=b)
\t🡄 k=v | 🡆 .k && this.x this.txt "🡄"
`;

const ASCII = `<<< tools
services:
  a: &a {image: x}
  b: {<<: *a}
>>>
/// Dockerfile.d
FROM x
///
**** note
héllo
****
[[[ sum
1 + 1
]]] with img, python3 as container
~~~ shout
echo as is
~~~ with cmd='a as b' \\
  svc=a as compose_context
job: a.dispatch(>)x cmk.bind.args.from_env(a=b)
\tcmk.json.put() k=v | cmk.json.get() .k && this.x this.txt "🡄"
`;

const hint = (name, json) => `cmk_${name} ::: ${json} :::`.replace(/^/gm, '# ') + '\n';
const withoutLineNumbers = (code) => code.replace(/cmk\.step,\d+/g, '');

test("the grammar passes chevrotain's checks", () => {
  expect(() => new StatementParser({ validate: true })).not.toThrow();
});

describe('blocks', () => {
  test('each is a define and its template', () => {
    expect(lowered(GLYPHS).match(/(?<=endef\n).*/g)).toEqual([
      "$(call compose.import.string, def=tools import_to_root=TRUE services='a b')",
      '$(call docker.import.def, def=Dockerfile.d)',
      '$(call compose.import.code, def=note)',
      '$(call polyglot.__import__.container,sum,img, python3)',
      "shout:; $(call compose_context,cmd='a as b' svc=a)",
    ]);
  });

  test.each([
    'include: [other.yml]\nservices: {a: {}}',
    'services: {a: {profiles: [p]}}',
    'x: &x {profiles: [p]}\nservices: {a: {<<: *x}}',
    'services: {a: {extends: b}}',
    'services: {"${NAME}": {}}',
  ])('the services of %j are left to Compose', (yaml) => {
    expect(lowered(`⋘ s\n${yaml}\n⋙\n`)).toContain('import_to_root=TRUE)');
  });

  test("Compose's own tags are YAML too", () => {
    expect(lowered('⋘ s\nservices: {a: {ports: !reset []}}\n⋙\n')).toContain("services='a'");
  });

  test('one name may be used once in each branch', () => {
    expect(errors('🞹 a\n🞹\nifdef X\n🞹 a\n🞹\nelse\n  🞹 a\n🞹\nendif\n')).toEqual([]);
  });

  test('a program may add a binding for code objects', () => {
    expect(errors('polyglot.__import__.mine = 1\n⟦ a\n⟧ with b as mine\n')).toEqual([]);
  });
});

describe('the ASCII spelling', () => {
  test('means what the glyphs do', () => expect(lowered(ASCII)).toBe(lowered(GLYPHS)));

  test('a fence is closed only by one as long', () => {
    const body = '***\n*****\n🞹\n';
    const { open, close } = fencesFor(BLOCKS.text.ascii, body);
    expect(lowered(`${open} a\n${body}${close}\n`)).toContain(`define a\n${body}endef`);
  });

  test("holds under a file's own dialect", () => {
    expect(lowered(`${hint('dialect', '[]')}X = cmk.json.put() 🡄\n`)).toContain('X = ${jb} 🡄');
  });
});

describe('hints', () => {
  const defaults = ['sugar', 'dialect']
    .map((name) => hint(name, readFileSync(`grammar/default-${name}.json`, 'utf8')))
    .join('');

  test.each([GLYPHS, ASCII])('the defaults, pasted, give the default language', (source) => {
    expect(withoutLineNumbers(lowered(defaults + source))).toBe(
      defaults + withoutLineNumbers(lowered(source)),
    );
    expect(errors(`${defaults}⋘ s\na: [\n⋙\n`)[0]).toContain('bad YAML');
  });

  test.each([
    ['[["SAY", "cmk.log"]]', 'a:; SAY(hi) # SAY', 'a:; $(call log,hi) # SAY'],
    ['[["a", "b"], ["b", "c"], ["ab", "$&"]]', 'X = "a b ab" # a', 'X = "b c $&" # a'],
    ['[["x", "y"]]', 'a:; this.a 🡄', 'a:; this.a 🡄'],
    [
      '[["x", "y"]]',
      'define d\nx\nendef\n🞹 b\nx\n🞹',
      'define d\nx\nendef\ndefine b\nx\nendef\n$(call compose.import.code, def=b)',
    ],
    ['[[":::", ""]]', ':::X = 1:::', 'X = 1'],
    [
      '[["@@", "; cmk.bind."]]',
      'a: @@b(c)',
      expect.stringContaining('$(call cmk.decorate,b,$(call bind.b,c))'),
    ],
  ])('the dialect %s', (json, source, expected) => {
    const header = hint('dialect', json);
    expect(lowered(`${header}${source}\n`).slice(header.length, -1)).toEqual(expected);
  });

  test('an error after a replacement is at its written column', () => {
    expect(errors(`${hint('dialect', '[["A", "long text"]]')}X = A A cmk.f(\n`)[0]).toMatch(/^main.cmk:2:9:/);
  });

  test('sugar replaces the blocks, and its templates may hold calls', () => {
    const header = hint('sugar', '[["BEGIN", "END", "__NAME__:; cmk.f(__WITH__,__AS__)\\nR = __REST__"]]');
    expect(
      lowered(`${header}BEGINNER = 1\nBEGIN a\nENDING\nEND with $$& as c\n⋙ x:\n`).slice(header.length),
    ).toBe('BEGINNER = 1\ndefine a\nENDING\nendef\na:; $(call f,$$&,c)\nR = with $$& as c\n⋙ x:\n');
  });

  test('a hint after code is a comment', () => {
    expect(lowered(`X = 1\n${hint('dialect', '[["a", "b"]]')}Y = a\n`)).toContain('Y = a');
  });
});

describe('a file as people save it', () => {
  const glyph = /(?<!")[⋘⋙⫻🞹⟦⟧⨖ᝏ⧐🡄🡆]/gu;
  test.each(
    Object.entries({
      'byte-order mark': `\ufeff${GLYPHS}`,
      'UTF-16LE': Buffer.from(`\ufeff${GLYPHS}`, 'utf16le'),
      'UTF-16BE': Buffer.from(`\ufeff${GLYPHS}`, 'utf16le').swap16(),
      CRLF: GLYPHS.replaceAll('\n', '\r\n'),
      CR: GLYPHS.replaceAll('\n', '\r'),
      'no final newline': GLYPHS.trimEnd(),
      'spaces after names and glyphs': GLYPHS.replace(/^[⋘⋙⫻🞹⟦⟧].*/gmu, '$&  ').replace(/[ᝏ⧐]/g, '$& '),
      'variation selectors': GLYPHS.replace(glyph, '$&\ufe0f'),
      'no-break spaces beside glyphs': GLYPHS.replace(/([⋘⫻🞹⟦⟧⨖🡄🡆]) /gu, '$1\u00a0').replace(
        / ([ᝏ🡆])/gu,
        '\u00a0$1',
      ),
      'no-break spaces as indentation': GLYPHS.replace(/^( {2}|\t)/gm, '\u00a0\u00a0'),
      'spaces for tabs': GLYPHS.replace('\t', '    '),
    }),
  )('%s', (_, source) => expect(lowered(source)).toBe(lowered(GLYPHS)));

  test('CRLF from any line on, up to the body of a block that starts with LF', () => {
    const lines = GLYPHS.split(/(?<=\n)/);
    const insideBlock = [1, 2, 3, 6, 9, 12, 15];
    for (const from of [...lines.keys()].filter((index) => !insideBlock.includes(index))) {
      const source = lines.slice(0, from).join('') + lines.slice(from).join('').replaceAll('\n', '\r\n');
      // make itself reads CRLF as a line end.
      expect(lowered(source).replaceAll('\r\n', '\n'), `from line ${from + 1}`).toBe(lowered(GLYPHS));
    }
  });

  test('bytes that are not UTF-8 pass through', () => {
    const odd = Buffer.from([0xe9, 0x20, 0xff, 0xed, 0xb2, 0x80, 0xc3]);
    const around = (...pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
    expect(Buffer.from(compile(around('X = 🡄 ', odd, '💀\n')).bytes)).toEqual(
      around('X = ${jb} ', odd, '💀\n'),
    );
  });
});
