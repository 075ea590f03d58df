import { createToken, Lexer, type TokenType } from 'chevrotain';

// `{{- ` and ` -}}` take the white space beside them along.
const OPEN = String.raw`(?:\s*\{\{-\s|\{\{)`;
const CLOSE = String.raw`(?:\s+-\}\}\s*|\}\})`;

const token = (name: string, pattern: RegExp | string, rest = {}): TokenType =>
  createToken({ name, pattern, ...rest });
const opener = (name: string, words: string): TokenType =>
  token(name, new RegExp(OPEN + words), { push_mode: 'action' });
const skipped = { group: Lexer.SKIPPED };

const Comment = token('Comment', new RegExp(String.raw`${OPEN}/\*[\s\S]*?\*/${CLOSE}`), skipped);
export const OpenBlock = opener('OpenBlock', String.raw`\s*(?:if|with|range)\b`);
export const ElseIf = opener('ElseIf', String.raw`\s*else\s+if\b`);
export const Else = opener('Else', String.raw`\s*else\b`);
export const End = opener('End', String.raw`\s*end\b`);
export const Open = opener('Open', '');
export const Text = token('Text', new RegExp(String.raw`(?:(?!${OPEN})[\s\S])+`));

export const Close = token('Close', new RegExp(CLOSE), { pop_mode: true });
const Space = token('Space', /\s+/, skipped);
export const Assignment = token('Assignment', /\$\w*(?:\s*,\s*\$\w*)?\s*:?=/);
export const Path = token('Path', /\$\w*(?:\.\w+)*|(?:\.\w+)+|\./);
export const Constant = token('Constant', /(?:-?\d+|true|false)\b|"(?:[^"\\\n]|\\.)*"|`[^`]*`/);
export const Name = token('Name', /[A-Za-z_]\w*/);
export const Pipe = token('Pipe', '|');
export const LeftParen = token('LeftParen', '(');
export const RightParen = token('RightParen', ')');

export const MODES = {
  text: [Comment, OpenBlock, ElseIf, Else, End, Open, Text],
  action: [Close, Space, Assignment, Path, Constant, Name, Pipe, LeftParen, RightParen],
};

export const lexer = new Lexer(
  { modes: MODES, defaultMode: 'text' },
  { positionTracking: 'onlyOffset', safeMode: true },
);
