import { expect, test } from 'vitest';
import { renderTemplate } from '../src/tmux-compose/go-template/render.js';

const data = { Name: 'app', List: ['a', 'b', 'c'], None: [] };

test.each([
  ['{ {{.Name}} } {{ $.Name }}}', '{ app } app}'],
  ['{{.List}} {{len .List}} {{len "é"}} {{index .List 1}}', '[a b c] 3 2 b'],
  ['{{range .List}}{{.}}{{$.Name}}{{end}}', 'aappbappcapp'],
  ['{{range $x := .List}}{{$x}}{{end}}', 'abc'],
  ['{{range $i, $x := .List}}{{$i}}{{$x}}{{if IsNotLast $i (len $.List)}},{{end}}{{end}}', '0a,1b,2c'],
  ['{{range .None}}x{{else}}empty{{end}}', 'empty'],
  ['{{if .None}}1{{else if eq .Name "x" `app`}}2{{else}}3{{end}}{{if 0}}4{{else}}5{{end}}', '25'],
  ['{{with $n := .Name}}{{.}}{{$n}}{{end}}{{.Name}}', 'appappapp'],
  ['{{$x := 1}}{{if true}}{{$x := 2}}{{$x}}{{end}}{{$x}}', '21'],
  ['{{$x := ""}}{{range .List}}{{$x = .}}{{end}}{{$x}}', 'c'],
  ['{{.List | len | lt 2}} {{and 1 0 2}} {{or "" "b"}} {{not .None}} {{ne 1 2}}', 'true 0 b true true'],
  ['{{le 2 2}} {{gt 2 2}} {{ge 2 2}}', 'true false true'],
  ['a \n {{- .Name -}} \n b {{-3}} {{"}}\\n"}}', 'aappb -3 }}\n'],
  ['a {{/* {{x}} */}} b {{- /* y\n */ -}} c', 'a  bc'],
])('%j gives %j', (template, output) => {
  expect(renderTemplate(template, data)).toBe(output);
});

// ▸ marks where the error points.
test.each([
  ['{{if false}}{{▸printf "%s" .Name}}{{end}}', "'printf' is not supported"],
  ['{{▸define "x"}}{{end}}', "'define' is not supported"],
  ['{{▸.Nope}}', "there is no field 'Nope'"],
  ['{{▸.constructor}}', "there is no field 'constructor'"],
  ['{{range .List}}{{▸.Name}}{{end}}', "there is no field 'Name'"],
  ['{{if 1}}{{$x := 1}}{{end}}{{▸$x}}', 'the variable $x is not defined'],
  ['{{▸IsNotLast 1}}', 'IsNotLast takes two numbers'],
  ['{{▸index .List 3}}', 'index takes a list and a position in it'],
  ['{{▸.Name 1}}', 'this is not a function, so it takes no arguments'],
  ['{{range ▸.Name}}{{end}}', "range needs a list, and got 'app'"],
  ['{{▸$a, $b := 1}}', 'only range sets two variables'],
  ['\n ▸{{- range .List}}{{if 1}}{{end}}', "'{{- range' has no '{{end}}'"],
  ['{{.Name}} ▸{{.Name', "'{{' has no '}}'"],
  ['a ▸{{end}}', "unexpected '{{end'"],
  ['{{(len .List▸}}', "unexpected '}}'"],
  ['{{1 ▸+ 2}}', "unexpected '+' in an action"],
])('%j is refused', (marked, message) => {
  expect(() => renderTemplate(marked.replace('▸', ''), data)).toThrow(
    expect.objectContaining({ problem: expect.objectContaining({ message, start: marked.indexOf('▸') }) }),
  );
});
