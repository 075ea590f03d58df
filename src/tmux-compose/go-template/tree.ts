import type { Problem, Span } from '../../../grammar/tree.js';

export type Value = string | number | boolean | Value[] | { [field: string]: Value };

export type Operand = Span &
  (
    | { kind: 'constant'; value: Value }
    /** `.A.B` has the root `.`, and `$name.A` has the root `$name`. */
    | { kind: 'path'; root: string; fields: string[] }
    | { kind: 'function'; name: string }
    | { kind: 'group'; pipeline: Pipeline }
  );

/** A function and its arguments, or a lone value. */
export type Command = [Operand, ...Operand[]];

export interface Pipeline extends Span {
  /** The names before `:=` or `=`. */
  variables: string[];
  declares: boolean;
  commands: Command[];
}

export interface Block {
  kind: 'if' | 'with' | 'range';
  pipeline: Pipeline;
  body: Node[];
  otherwise: Node[];
}

export type Node = { kind: 'text'; text: string } | { kind: 'action'; pipeline: Pipeline } | Block;

export class TemplateError extends Error {
  readonly problem: Problem;

  constructor({ start, end }: Span, message: string, hint?: string) {
    super(message);
    this.problem = { start, end, message, hint };
  }
}
