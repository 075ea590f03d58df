// What a character means to make depends on its line, and a file can bring marks of its own. So these
// tokens have no fixed patterns: `scanner/` finds them, one logical line at a time.
import { createToken, type IToken, type TokenType } from 'chevrotain';

const vocabulary: TokenType[] = [];

function token(name: string): TokenType {
  const type = createToken({ name });
  vocabulary.push(type);
  return type;
}

export const ALL: readonly TokenType[] = vocabulary;

export const Indent = token('Indent');
export const Text = token('Text');
export const Continuation = token('Continuation');
export const ShellComment = token('ShellComment');
export const Comment = token('Comment');
export const Newline = token('Newline');
/** Payload: the reason. */
export const Invalid = token('Invalid');

export const ConditionalKeyword = token('ConditionalKeyword');
export const IncludeKeyword = token('IncludeKeyword');
export const DirectiveKeyword = token('DirectiveKeyword');
export const Modifier = token('Modifier');
export const Define = token('Define');
export const Endef = token('Endef');
export const Assign = token('Assign');
/** Payload: the recipe prefix in force. */
export const Colon = token('Colon');
export const Semicolon = token('Semicolon');
export const RecipePrefix = token('RecipePrefix');

export const ShortReference = token('ShortReference');
export const ReferenceOpen = token('ReferenceOpen');
/** Payload: the name. */
export const CallOpen = token('CallOpen');
/** Payload: the name. */
export const DecoratorOpen = token('DecoratorOpen');
export const DispatchOpen = token('DispatchOpen');
export const Close = token('Close');
/** Payload: the role. */
export const Operator = token('Operator');
/** Payload: `{ target, certain }`. */
export const This = token('This');

/** Payload: the sugar. */
export const BlockOpen = token('BlockOpen');
export const BlockClose = token('BlockClose');
export const Name = token('Name');
export const Body = token('Body');
export const With = token('With');
export const As = token('As');
export const Trailing = token('Trailing');

export interface Token extends IToken {
  end: number;
}

export function makeToken(
  type: TokenType,
  image: string,
  start: number,
  end: number,
  payload?: unknown,
): Token {
  return { image, startOffset: start, end, tokenType: type, tokenTypeIdx: type.tokenTypeIdx ?? 0, payload };
}
