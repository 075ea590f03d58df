import { expect, test } from 'vitest';
import { checkForOldBash } from '../scripts/build/runtime/old-bash.js';

const check = (line) => () =>
  checkForOldBash(`a::tidy() { cmk::defer rm x; }\na::outer() {\n  a::tidy\n}\na::plain() { :; }\n${line}\n`);

test.each([
  ['printf -v x %b "$1"', 'cmk::assign'],
  [`printf -v "$1" '%s' "$2"`, 'cmk::assign'],
  [String.raw`control=$'[\001-\037]'`, '[[:cntrl:]]'],
  ['a::outer "$@" <&0 &', 'parentheses'],
  ['x=$(a::tidy "a;b" | cat)', 'parentheses'],
  ['cat |\n  k=v a::outer', 'parentheses'],
  ['cat <(a::tidy)', 'parentheses'],
])('the build refuses %j', (line, advice) => expect(check(line)).toThrow(advice));

test.each([
  `printf -v x '%s.' "$1"`,
  '(a::outer "$@") <&0 &',
  'x=$( (a::tidy) | (a::outer))',
  'a::plain | a::plain &',
  'a::tidy || a::outer && a::tidy >&2',
])('the build accepts %j', (line) => expect(check(line)).not.toThrow());
