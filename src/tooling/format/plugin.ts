// The Prettier plugin, which the package exports as `cmk/prettier`.
import type { Parser, Printer, SupportLanguage, SupportOptions } from 'prettier';
import type { Block, Tree } from '../../../grammar/tree.js';
import { analyseProgramFile } from '../../transpile/analyse/module.js';
import type { Spelling } from './inline.js';
import { printFile } from './print.js';
import { Unformattable } from './unformattable.js';
import { formatYaml } from './yaml.js';

declare module 'prettier' {
  interface RequiredOptions {
    /** How to write the marks of blocks and the operators. Default: `preserve`. */
    cmkSpelling?: Spelling;
  }
}

export const languages: SupportLanguage[] = [
  { name: 'CMK', parsers: ['cmk'], extensions: ['.cmk'], interpreters: ['cmk'], vscodeLanguageIds: ['cmk'] },
];

export const options: SupportOptions = {
  cmkSpelling: {
    category: 'CMK',
    type: 'choice',
    default: 'preserve',
    description: 'How to write the marks of blocks and the operators.',
    choices: [
      { value: 'preserve', description: 'As they are.' },
      { value: 'ascii', description: 'In ASCII.' },
      { value: 'glyphs', description: 'As glyphs.' },
    ],
  },
};

export const parsers: { cmk: Parser<Tree> } = {
  cmk: {
    astFormat: 'cmk',
    parse(text) {
      const { tree, problems } = analyseProgramFile('', text);
      if (problems.length > 0) throw new Unformattable(text, problems);
      return tree;
    },
    locStart: () => 0,
    locEnd: (tree) => tree.text.length,
  },
};

// No line is ever wrapped, and Prettier's line breaks would trim the blanks before them, which make reads.
// So the file is printed as one node, to one string.
export const printers: { cmk: Printer<Tree> } = {
  cmk: {
    getVisitorKeys: () => [],
    print: ({ node: tree }, { cmkSpelling: spelling = 'preserve' }) => printFile({ tree, spelling }),
    embed: (path, options) => async () => {
      const tree = path.node as Tree;
      const bodies = new Map<Block, string>();
      for (const block of tree.statements) {
        if (block.kind === 'block' && block.sugar.kind === 'compose')
          bodies.set(block, await formatYaml(block.body.text, options));
      }
      return printFile({ tree, spelling: options.cmkSpelling ?? 'preserve' }, bodies);
    },
  },
};
