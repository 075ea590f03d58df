import { type Diagnostic, formatDiagnostic } from '../transpile/diagnostic.js';

/** Prints diagnostics on stderr. An error among them makes the exit status 1. */
export function report(diagnostics: readonly Diagnostic[]): void {
  process.stderr.write(diagnostics.map(formatDiagnostic).join(''));
  if (diagnostics.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}

export function reportFileError(file: string, message: string): void {
  report([{ file, severity: 'error', message }]);
}
