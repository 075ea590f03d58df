import { statSync } from 'node:fs';
import { type Reader } from '../transpile/reader.js';
import { type RuntimeMode, transpileFile } from '../transpile/transpile.js';
import { diskOrStdinReader, STDIN } from '../disk.js';
import { report, reportFileError } from './report.js';
import { writeOutput } from './write.js';

export function transpileCommand(
  file: string,
  { output, runtime }: { output?: string; runtime: RuntimeMode },
): void {
  const sources: string[] = [];
  const reader: Reader = {
    ...diskOrStdinReader,
    read(path) {
      sources.push(path);
      return diskOrStdinReader.read(path);
    },
  };
  const result = transpileFile(file === '-' ? STDIN : file, reader, runtime);
  if (!result.ok) return report(result.diagnostics);

  const destination = output && identity(output);
  if (output && destination && sources.some((source) => identity(source) === destination)) {
    return reportFileError(output, 'the output would overwrite a source of the program');
  }
  writeOutput(result.bytes, output);
}

function identity(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}
