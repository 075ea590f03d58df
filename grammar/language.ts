import defaultDialect from './default-dialect.json' with { type: 'json' };
import defaultSugar from './default-sugar.json' with { type: 'json' };
import { BLOCKS, type Marks, OPERATORS } from './spelling.js';

export type OperatorRole = keyof typeof OPERATORS;
export type BlockKind = keyof typeof BLOCKS;
export type DialectPair = [from: string, to: string];
export type SugarTriple = [open: string, close: string, template: string];

/** One kind of block. */
export interface Sugar extends Marks {
  template: string;
  /** The default block that has this template, whatever its marks. */
  kind: BlockKind | undefined;
  /** The characters of its ASCII fences, if its marks are default glyphs. */
  ascii: Marks | undefined;
}

/** The syntax of one file, as its hints leave it. */
export interface Language {
  /** The operators whose glyphs are in force. Their ASCII spellings always are. */
  glyphs: ReadonlySet<OperatorRole>;
  /** The names for which `@NAME(…)` is a decorator. */
  decorators: ReadonlySet<string>;
  /** The dialect's other pairs, which are replaced literally. */
  replacements: ReadonlyMap<string, string>;
  /** The longest opener first. */
  sugar: readonly Sugar[];
}

const DIALECT = defaultDialect as DialectPair[];
const SUGAR = defaultSugar as SugarTriple[];
const ROLES = Object.keys(OPERATORS) as OperatorRole[];
const KINDS = Object.keys(BLOCKS) as BlockKind[];

const meanings = new Map(DIALECT);

/** The make text that an operator stands for. */
export function meaningOf(role: OperatorRole): string {
  return meanings.get(OPERATORS[role].glyph) ?? '';
}

function toSugar([open, close, template]: SugarTriple): Sugar {
  const defaultOpener = SUGAR.find((triple) => triple[2] === template)?.[0];
  const spelling = Object.values(BLOCKS).find(({ glyph }) => glyph.open === open && glyph.close === close);
  const kind = KINDS.find((kind) => BLOCKS[kind].glyph.open === defaultOpener);
  return { open, close, template, kind, ascii: spelling?.ascii };
}

/** A pair or triple that equals a default keeps all that the default does, so pasting them changes nothing. */
export function defineLanguage(dialect = DIALECT, sugar = SUGAR): Language {
  const glyphs = new Set<OperatorRole>();
  const replacements = new Map<string, string>();
  for (const [from, to] of dialect) {
    const role = ROLES.find((role) => meaningOf(role) === to);
    if (role && OPERATORS[role].glyph === from) glyphs.add(role);
    else replacements.set(from, role === 'decorator' ? ` ${OPERATORS.decorator.ascii}` : to);
  }
  const blocks = sugar.map(toSugar).sort((a, b) => b.open.length - a.open.length);
  return { glyphs, decorators: new Set(), replacements, sugar: blocks };
}

export function takesWithClause({ template }: Sugar): boolean {
  return template.includes('__WITH__') || template.includes('__AS__');
}
