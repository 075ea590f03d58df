import { expect, test } from 'vitest';
import { errors, lowered } from './support.js';

test.each([
  'a: @args.from_env(k=v)\n\techo $$k\n',
  'a:@args.from_env(k) b\n',
  'a: b \\\n@args.from_env(k)@args.from_json(x=1, y)\n',
  'out/%.o: %.c @in(gcc:14)\n\tcc -o $@ $<\n',
  'a.o b.o: %.o: %.c @in(example/gcc:14, env=CC) ; cc $<\n',
  'a b &: c @in(py)\n\ttouch a b\n',
  'a: b @in(py) | dir\n',
  'a: b |@in(py) dir\n',
  'a: @in(py)  ## Docs, with @in(x)\n\ttrue\n',
  'a: @mine(k=v)\nbind.mine = true\n',
  'a: @mine()\ndefine bind.mine\ntrue\nendef\n',
])('%j is as with the glyph', (source) => {
  expect(lowered(source)).toContain('cmk.decorate');
  expect(lowered(source)).toBe(lowered(source.replace(/(?<!\$|with )@/g, 'ᝏ')));
});

test.each([
  'a: @lib(a.o)\n',
  'a: @lib(k=v)\n',
  'a: lib@in(a.o) $(X)@in(a.o) b\\ @in(a.o) lib(a.o)@in(b)\n',
  'a: $@in(x) $$@in(x) $(@D) $(if a, @in(x))\n',
  'a: @in @in (x)\n',
  '@in(a.o): b\n',
  'X = @in(a)\na: X = @in(a)\n',
  'a:; @in(a)\n\t@in(a)\n',
  'a: @mine(x)\n# bind.mine = true\n',
])('%j is left to make', (source) => {
  expect(lowered(source)).toBe(source);
});

test('any file of the program may define the decorator, above or below its use', () => {
  const files = { 'lib.cmk': 'b: @own(k=v)\nbind.lib = true\n', 'plain.mk': 'bind.plain = true\n' };
  const code = lowered('a: @lib() @plain()\ninclude lib.cmk plain.mk\nbind.own = true\n', files);
  expect(code.match(/(?<=cmk\.decorate,)\w+/g)).toEqual(['lib', 'plain', 'own']);
});

test('one that is not closed is an error', () => {
  expect(errors('a: @in(py\n')).toEqual(["main.cmk:1:4: unbalanced parentheses: '@in(' is not closed"]);
});
