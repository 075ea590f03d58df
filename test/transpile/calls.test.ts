import { describe, expect, test } from 'vitest';
import { lowered } from './support.js';

const GET = '${stream.stdin} | ${jq} -r';
const command = (text) =>
  lowered(`known:\npage/%:\n%.o:\nall:\n\t${text}\n`).split('all:\n\t')[1].slice(0, -1);

describe('in a recipe', () => {
  test.each([
    ['cmk.f(a,cmk.g(b), (c))', '$(call f,a,$(call g,b), (c))'],
    [`echo "cmk.f(a)" 'cmk.g-h.i()'`, `echo "$(call f,a)" '$(call g-h.i,)'`],
    ['-cmk.f(a)', '-$(call f,a)'],
    ['cmk.f(a \\\n\tb)', '$(call f,a \\\n\tb)'],
    ["cmk.log(it's) && this.x", "$(call log,it's) && ${make} x"],
    ['cmk.log(`this.x` this.y)', '$(call log,`${make} x` this.y)'],
    ['cmk.f(this.known,this.known)', '$(call f,${make} known,${make} known)'],
    ["echo $$'it\\'s; this.x' 'a\\'; this.y", "echo $$'it\\'s; this.x' 'a\\'; ${make} y"],
    ["echo \\$$'a\\'; this.x", "echo \\$$'a\\'; ${make} x"],
    ['@this.x', '@${make} x'],
    ['A="b c" B=$(b) this.x', 'A="b c" B=$(b) ${make} x'],
    ['if ! this.a; then this.b; else this.c; fi', 'if ! ${make} a; then ${make} b; else ${make} c; fi'],
    ['(this.a)|{ this.b;}&this.c', '(${make} a)|{ ${make} b;}&${make} c'],
    ['echo "$$(this.a) `this.b`"', 'echo "$$(${make} a) `${make} b`"'],
    ['diff <(this.a) this.b', 'diff <(${make} a) this.b'],
    ['a && \\\n\t  this.x', 'a && \\\n\t  ${make} x'],
    ['echo "$(shell this.x)"', 'echo "$(shell ${make} x)"'],
    ['$(if $(a),this.x,this.y)', '$(if $(a),${make} x,${make} y)'],
    ['this.${name}', '${make} ${name}'],
    ['case a in this.c) this.x;; this.h) ;; esac', 'case a in this.c) ${make} x;; this.h) ;; esac'],
    ['timeout 1 this.known this.page/$$n', 'timeout 1 ${make} known ${make} page/$$n'],
    ['timeout 1 this.mk.def.read/x', 'timeout 1 ${make} mk.def.read/x'],
    ['timeout 1 this.py.dispatch( a ) py⧐b', 'timeout 1 ${make} py.dispatch/a py.dispatch/b'],
    ['this.a.dispatch(b.dispatch(c))', '${make} a.dispatch/b.dispatch/c'],
    ['🡄 k=v|🡆.k', `\${jb} k=v|${GET} .k`],
    ['echo $$# $${#a} a#b; this.x # this.y cmk.z(', 'echo $$# $${#a} a#b; ${make} x # this.y cmk.z('],
  ])('%j is lowered', (source, expected) => expect(command(source)).toBe(expected));

  test.each([
    'cp this.txt this.main.o out',
    `echo "do this.known" 'this.known' \\this.known athis.known a/this.known A=this.known`,
    `node -e 'a; this.x; bus.dispatch(x)' "b; this.x \\" this.known"`,
    `echo '$$(this.x) \`this.x\`'`,
    'echo foo.cmk.bak old.cmk.f(x) my-cmk.f(x) cmk.f (x)',
    `echo "🡆" '🡄 ⧐' "cmk.json.put()" ᝏa(b)`,
    'cat 2>&1 this.txt >this.log &>this.log',
    'files=(this.c this.h)',
    'echo $(this.known) ${this.known} $(wildcard this.c) $(patsubst %.c,%.o,this.c)',
    '@# this.known, cmk.f( and 🡄',
    'bus.dispatch() { :; }',
    'compose.import(x)',
    'echo $(unclosed',
  ])('%j stays text', (source) => expect(command(source)).toBe(source));
});

describe('outside recipes', () => {
  test.each([
    ['X = cmk.f(a) # cmk.g(b)', 'X = $(call f,a) # cmk.g(b)'],
    ['X = \\# cmk.f(a)', 'X = \\# $(call f,a)'],
    ['export X ?= 🡄 a=b && this.x', 'export X ?= ${jb} a=b && ${make} x'],
    ['X != this.x', 'X != ${make} x'],
    ['X = this.all\nall:', 'X = ${make} all\nall:'],
    ['a: X = cmk.f(;)', 'a: X = $(call f,;)'],
    ['ifeq (cmk.f(a,b),c)\nendif', 'ifeq ($(call f,a,b),c)\nendif'],
    ['cmk.f(a=b, c:d)', '$(call f,a=b, c:d)'],
    ['compose.import(file=a.yml)', '$(call compose.import,file=a.yml)'],
    ['  docker.import.def(def=a \\\n  b=c)', '  $(call docker.import.def,def=a \\\n  b=c)'],
    [
      'a: x.dispatch(b) x⧐c x ⧐ d flux.and/x.dispatch(e),f',
      'a: x.dispatch/b x.dispatch/c x.dispatch/d flux.and/x.dispatch/e,f',
    ],
    [
      'a: ᝏb(c=d)',
      expect.stringContaining('a:\n\t$(call cmk.source,main.cmk)$(call cmk.decorate,b,$(call bind.b,c=d))'),
    ],
    ['a:; this.x # this.y', 'a:; ${make} x # this.y'],
    ['.RECIPEPREFIX = >\na:\n>this.x', '.RECIPEPREFIX = >\na:\n>${make} x'],
    ['a:\nifdef X\nV = 1\nelse\n\tthis.x\nendif', 'a:\nifdef X\nV = 1\nelse\n\t${make} x\nendif'],
    ['🞹 note\n🞹\nX = nice this.note', expect.stringContaining('X = nice ${make} note')],
    ['⋘ s\nservices: {py: {}}\n⋙\nX = nice this.py', expect.stringContaining('X = nice ${make} py')],
  ])('%j is lowered', (source, expected) => expect(lowered(`${source}\n`).slice(0, -1)).toEqual(expected));

  test.each([
    'SRC := this.c lib.dispatch(x)',
    'a: this.a\nthis.a:',
    '# a comment \\\ncmk.f( that goes on',
    'define a\ndefine b\nendef\n\tendef\ncmk.f( 🡄\n⋘ x\nendef',
    'override define a :=\nthis.x \\\nendef\ncmk.f(\nendef # done',
    '.ONESHELL:\na:\n\tnode -e "\n\tthis.x = 1\n\t"\n\tnode <<END\n\tthis.x = bus.dispatch(x)\n\tEND',
    '<<< a: b\n*** = 1\n[[[ := 2\n///a:',
  ])('%j stays text', (source) => expect(lowered(`${source}\n`)).toBe(`${source}\n`));

  test('the services of an imported file are targets', () => {
    const source = 'compose.import(file=a.yml)\nX = nice this.py this.go\n';
    expect(lowered(source, { 'a.yml': 'services: {py: {}}' })).toContain('nice ${make} py this.go');
  });
});

describe('a recipe indented with spaces', () => {
  test.each([
    ['a:\n  X=1 b\n  c \\\n    d\n', 'a:\n\tX=1 b\n\tc \\\n\t  d\n'],
    ['a:\n  ifdef X\n    b\n  endif\nX = 1\n', 'a:\n  ifdef X\n\tb\n  endif\nX = 1\n'],
    ['ifdef X\n  a:\n    b\n  Y = 1\nendif\n', 'ifdef X\n  a:\n\tb\n  Y = 1\nendif\n'],
    ['define x\n\ty\nendef\na:\n  b=c d\n', 'define x\n\ty\nendef\na:\n\tb=c d\n'],
    ['a:\n\u00a0\u00a0b\n', 'a:\n\tb\n'],
    ['a:\n\tb\nc:\n  echo d\n  cmk.log(e)\n', 'a:\n\tb\nc:\n\techo d\n\t$(call log,e)\n'],
    [
      'a:\n\tb\nc:\n  X = 1\nd:\n  $(info e)\nf:\n  g: h\n',
      'a:\n\tb\nc:\n  X = 1\nd:\n  $(info e)\nf:\n  g: h\n',
    ],
  ])('%j', (source, expected) => expect(lowered(source)).toBe(expected));
});
