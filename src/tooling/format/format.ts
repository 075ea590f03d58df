import * as prettier from 'prettier/standalone';
import { locate } from '../../transpile/diagnostic.js';
import { decode, encode } from '../../transpile/parse/encoding.js';
import { failed } from '../../transpile/reader.js';
import type { Failure } from '../../transpile/transpile.js';
import type { Spelling } from './inline.js';
import * as plugin from './plugin.js';
import { Unformattable } from './unformattable.js';

export interface FormatOptions {
  /** The source's name in messages. */
  path?: string;
  spelling?: Spelling;
}

export interface Formatted {
  ok: true;
  /** With the source's line ends, and without a byte-order mark. */
  text: string;
  /** In the source's encoding too. */
  bytes: Uint8Array;
}

/** Formats one file, and reads no other. Its mistakes are returned, not thrown. */
export async function format(
  source: string | Uint8Array,
  { path = '<input>', spelling = 'preserve' }: FormatOptions = {},
): Promise<Formatted | Failure> {
  const refuse = (message: string): Failure => ({
    ok: false,
    diagnostics: [{ file: path, severity: 'error', message }],
  });
  const decoded = decode(typeof source === 'string' ? encode(source) : source);
  if (failed(decoded)) return refuse(decoded.message);

  try {
    const text = await runPrettier(decoded.text, spelling);
    const bytes = encode(text, decoded.format);
    // The start of a file decides how all of it is read, and that start may be another line now.
    const reread = decode(bytes);
    if (failed(reread)) return refuse(`once formatted, ${reread.message}`);
    if (reread.text !== text)
      return refuse('the file mixes line ends or encodings; save it with one of each');
    return { ok: true, text: text.replaceAll('\n', decoded.format.lineEnd), bytes };
  } catch (error) {
    if (!(error instanceof Unformattable)) throw error;
    return { ok: false, diagnostics: locate(path, decoded.text, error.problems) };
  }
}

/** Prettier turns every CR of its input into a newline, even in a body, so the text goes around that step. */
function runPrettier(text: string, cmkSpelling: Spelling): Promise<string> {
  const parsers = { cmk: { ...plugin.parsers.cmk, preprocess: () => text } };
  return prettier.format('#', { parser: 'cmk', plugins: [{ ...plugin, parsers }], cmkSpelling });
}
