import { diskOrStdinReader, STDIN } from '../disk.js';
import { suggest } from '../tooling/check/suggest.js';
import { type Format, FORMATS } from '../tooling/graph/formats.js';
import { graphOf } from '../tooling/graph/graph.js';
import { Scope } from '../tooling/scope.js';
import { loadProgram } from '../transpile/analyse/program.js';
import { report, reportFileError } from './report.js';
import { writeOutput } from './write.js';

export function graphCommand(file: string, target: string | undefined, { format }: { format: Format }): void {
  const path = file === '-' ? STDIN : file;
  const program = loadProgram(path, diskOrStdinReader);
  if (program.diagnostics.length > 0) return report(program.diagnostics);

  const scope = new Scope(program);
  if (target !== undefined && scope.target(target).length === 0 && !scope.mayBeMade(target)) {
    const meant = suggest(target, scope.targets.keys())?.name;
    return reportFileError(path, `unknown target '${target}'${meant ? `; did you mean '${meant}'?` : ''}`);
  }
  const lines = FORMATS[format](graphOf(scope, target));
  writeOutput(Buffer.from(lines.map((line) => `${line}\n`).join('')));
}
