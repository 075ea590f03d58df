import type { Block, Statement } from '../../../grammar/tree.js';

/** make reads CRLF as a line end, and so does YAML. Only the body of another block passes the CR on. */
export function keepsCarriageReturns(statement: Statement): statement is Block {
  return statement.kind === 'block' && statement.sugar.kind !== 'compose';
}

/** A block's first line tells how its lines end, as a file's does. So a pasted block runs as a clean one. */
export function withCleanLineEnds(statement: Statement): Statement {
  if (!keepsCarriageReturns(statement) || statement.newline?.text !== '\r\n') return statement;
  return { ...statement, body: { ...statement.body, text: statement.body.text.replaceAll('\r\n', '\n') } };
}
