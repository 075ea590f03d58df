// What decides whether a line belongs to a recipe.
import * as t from '../tokens.js';

const TAB_WIDTH = 8;

export function width(indent: string): number {
  return indent.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
}

/** Whether a line with no separator holds more than references and imports, which may expand to nothing. */
export function makeRejects(tokens: readonly t.Token[]): boolean {
  let depth = 0;
  for (const { tokenType: type, image } of tokens) {
    if (type === t.Close) depth--;
    else if (type === t.ReferenceOpen || (type === t.CallOpen && !image.startsWith('cmk.'))) depth++;
    else if (depth > 0) depth += type === t.CallOpen || type === t.DispatchOpen ? 1 : 0;
    else if (type !== t.Comment && type !== t.ShortReference && /[^\s\\]/.test(image)) return true;
  }
  return false;
}

/** The recipe prefix that an assignment sets, if it is one to `.RECIPEPREFIX`. */
export function newRecipePrefix(tokens: readonly t.Token[]): string | undefined {
  const assign = tokens.findIndex(({ tokenType }) => tokenType === t.Assign);
  if (tokens[assign - 1]?.image !== '.RECIPEPREFIX') return undefined;
  const value = tokens[assign + 1];
  if (value?.tokenType === t.Text) return value.image[0];
  // A reference or `+=` is how a Makefile gets a space into it.
  return value?.tokenType === t.ReferenceOpen || tokens[assign]?.image.includes('+') ? ' ' : '\t';
}
