import type { Span } from '../../../grammar/tree.js';
import { FUNCTIONS, isTrue } from './functions.js';
import { parseTemplate } from './parse.js';
import {
  type Block,
  type Command,
  type Node,
  type Operand,
  type Pipeline,
  TemplateError,
  type Value,
} from './tree.js';

/** The variables in sight, and `.`. An inner scope is a copy that shares their cells. */
type Scope = Map<string, { value: Value }>;

/** Runs a template in a subset of Go's text/template. Throws a `TemplateError` for whatever is outside it. */
export function renderTemplate(text: string, data: Value): string {
  return render(parseTemplate(text), new Map(['.', '$'].map((name) => [name, { value: data }])));
}

function render(nodes: Node[], outer: Scope): string {
  const scope = new Map(outer);
  return nodes.map((node) => renderNode(node, scope)).join('');
}

function renderNode(node: Node, scope: Scope): string {
  if (node.kind === 'text') return node.text;
  if (node.kind !== 'action') return renderBlock(node, new Map(scope));
  const value = evaluate(node.pipeline, scope);
  return node.pipeline.variables.length > 0 ? '' : show(value);
}

function renderBlock({ kind, pipeline, body, otherwise }: Block, scope: Scope): string {
  const value = evaluate(kind === 'range' ? { ...pipeline, variables: [] } : pipeline, scope);
  if (!isTrue(value)) return render(otherwise, scope);
  if (kind === 'if') return render(body, scope);
  if (kind === 'with') return render(body, scope.set('.', { value }));
  if (!Array.isArray(value))
    throw new TemplateError(pipeline, `range needs a list, and got '${show(value)}'`);

  const renderItem = (item: Value, index: number): string => {
    bind(pipeline, pipeline.variables.length === 2 ? [index, item] : [item], scope);
    return render(body, scope.set('.', { value: item }));
  };
  return value.map(renderItem).join('');
}

function evaluate(pipeline: Pipeline, scope: Scope): Value {
  const values = pipeline.commands.reduce<Value[]>((piped, command) => [run(command, piped, scope)], []);
  bind(pipeline, values, scope);
  return values[0] ?? '';
}

function bind(pipeline: Pipeline, values: Value[], scope: Scope): void {
  pipeline.variables.forEach((name, index) => {
    const value = values[index];
    if (value === undefined) throw new TemplateError(pipeline, 'only range sets two variables');
    if (pipeline.declares) scope.set(name, { value });
    else cellOf(name, pipeline, scope).value = value;
  });
}

function run([head, ...operands]: Command, piped: Value[], scope: Scope): Value {
  const args = [...operands.map((operand) => run([operand], [], scope)), ...piped];
  if (head.kind === 'function') {
    const called = FUNCTIONS.get(head.name);
    const result = called?.call(args);
    if (result === undefined) throw new TemplateError(head, `${head.name} takes ${called?.wants}`);
    return result;
  }
  if (args.length > 0) throw new TemplateError(head, 'this is not a function, so it takes no arguments');
  if (head.kind === 'constant') return head.value;
  if (head.kind === 'group') return evaluate(head.pipeline, scope);
  return head.fields.reduce(
    (value, name) => fieldOf(value, name, head),
    cellOf(head.root, head, scope).value,
  );
}

function cellOf(name: string, place: Span, scope: Scope): { value: Value } {
  const cell = scope.get(name);
  if (!cell) throw new TemplateError(place, `the variable ${name} is not defined`);
  return cell;
}

function fieldOf(value: Value, name: string, place: Operand): Value {
  const fields = new Map(typeof value === 'object' && !Array.isArray(value) ? Object.entries(value) : []);
  const field = fields.get(name);
  if (field !== undefined) return field;
  const hint =
    fields.size > 0
      ? `the fields are ${[...fields.keys()].join(', ')}`
      : `'${show(value)}' has no fields; inside range or with, write $.${name}`;
  throw new TemplateError(place, `there is no field '${name}'`, hint);
}

/** As Go prints it. */
function show(value: Value): string {
  if (typeof value !== 'object') return String(value);
  const items = Object.values(value).map(show).join(' ');
  return Array.isArray(value) ? `[${items}]` : `{${items}}`;
}
