import { accessSync, constants, statSync } from 'node:fs';
import { format, type FormatOptions } from '../tooling/format/format.js';
import { failed } from '../transpile/reader.js';
import { diskReader, readDescriptor, reasonOf } from '../disk.js';
import { chooseSources } from './project.js';
import { report, reportFileError } from './report.js';
import { writeAtomically, writeOutput } from './write.js';

export interface FmtOptions {
  check?: boolean;
  ascii?: boolean;
  glyphs?: boolean;
}

export async function fmtCommand(
  paths: string[],
  { check = false, ascii, glyphs }: FmtOptions,
): Promise<void> {
  const spelling = ascii ? 'ascii' : glyphs ? 'glyphs' : 'preserve';
  const sources = chooseSources('fmt', paths);
  if (!sources) return;
  for (const file of sources.files) await formatFile(file, sources.shown(file), check, spelling);
}

async function formatFile(
  file: string,
  shown: string,
  check: boolean,
  spelling: FormatOptions['spelling'],
): Promise<void> {
  const piped = file === '-';
  const path = piped ? '<stdin>' : shown;
  const source = piped ? readDescriptor(0) : diskReader.read(file);
  if (failed(source)) return reportFileError(path, source.message);

  const result = await format(source, { path, spelling });
  if (!result.ok) return report(result.diagnostics);
  if (piped && !check) return writeOutput(result.bytes);
  if (Buffer.compare(source, result.bytes) === 0) return;

  if (check) process.exitCode = 1;
  if (check || rewrite(file, source, result.bytes)) writeOutput(Buffer.from(`${path}\n`));
}

function rewrite(file: string, source: Uint8Array, formatted: Uint8Array): boolean {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error('it is not a regular file; to format a stream, use "cmk fmt -"');
    // Replacing a file asks only its folder for leave.
    accessSync(file, constants.W_OK);
    const current = diskReader.read(file);
    if (failed(current) || Buffer.compare(source, current) !== 0)
      throw new Error('it changed while it was being formatted');
    writeAtomically(file, formatted, stats);
    return true;
  } catch (error) {
    reportFileError(file, `cannot write: ${reasonOf(error)}`);
    return false;
  }
}
