import { defineLanguage } from '../../../grammar/language.js';
import { parseTree } from '../../../grammar/parse.js';
import type { Block, Include, Problem, Statement, Tree } from '../../../grammar/tree.js';
import { inlineProblems } from '../parse/inline-problems.js';
import { parseText } from '../parse/parse.js';
import { type Compose, readCompose } from './compose.js';
import { withDecorators } from './decorators.js';
import { templateExpander } from './template.js';
import type { Word } from './words.js';

/** One file of a program. */
export interface Module {
  path: string;
  /** False for an included Makefile, which is read only for what it defines. */
  compiled: boolean;
  tree: Tree;
  problems: Problem[];
  /** Each block's template, filled in and parsed. Its offsets are not those of the file. */
  templates: Map<Block, Statement[]>;
  /** The YAML of each compose block. */
  compose: Map<Block, Compose>;
  /** What the paths of each include lead to. */
  includes: Map<Include, Included[]>;
}

export type Included =
  /** A file that make reads by itself. */
  | { kind: 'makefile'; word: Word }
  | { kind: 'runtime'; word: Word }
  | { kind: 'program'; module: Module }
  /** A `.cmk` file that is absent, which is an error only if make gets to the line. */
  | { kind: 'missing'; path: string };

/** A file by itself, without what its includes define. */
export function analyseProgramFile(path: string, text: string): Module {
  return withDecorators(
    (decorators) => analyseModule(path, text, decorators),
    (module) => [module],
  );
}

export function analyseModule(path: string, text: string, decorators: ReadonlySet<string>): Module {
  const { tree, problems } = parseText(text, decorators);
  const module = emptyModule(path, tree, true, problems);
  const expand = templateExpander(tree.language);

  for (const block of tree.statements) {
    if (block.kind !== 'block' || !block.closer) continue;
    const compose =
      block.sugar.kind === 'compose' ? readCompose(block.body.text, block.body.start) : undefined;
    if (compose) module.compose.set(block, compose);
    for (const problem of compose?.problems ?? []) problems.push(problem);

    const template = expand(block, compose);
    module.templates.set(block, template);
    const [mistake] = inlineProblems(template);
    if (mistake && inlineProblems([block.closer]).length === 0) {
      const { start, end } = block.closer.mark;
      problems.push({ start, end, message: `in this block's template: ${mistake.message}` });
    }
  }
  return module;
}

export function analyseMakefile(path: string, text: string): Module {
  return emptyModule(path, parseTree(text, defineLanguage([], [])), false, []);
}

function emptyModule(path: string, tree: Tree, compiled: boolean, problems: Problem[]): Module {
  return { path, compiled, tree, problems, templates: new Map(), compose: new Map(), includes: new Map() };
}
