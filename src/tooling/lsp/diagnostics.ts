import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import { check } from '../check/check.js';
import type { Workspace } from './workspace.js';

const SEVERITIES = { error: DiagnosticSeverity.Error, warning: DiagnosticSeverity.Warning };

/** What `cmk check` finds in the open files and in all that they include, by URI. */
export function diagnose(workspace: Workspace, uris: readonly string[]): Map<string, Diagnostic[]> {
  const all = new Map<string, Diagnostic[]>();
  for (const uri of uris) {
    if (all.has(uri)) continue;
    const { scope, source } = workspace.view(uri);
    const found = new Map<string, Diagnostic[]>(
      scope.program.modules.map(({ path }) => [source(path).uri, []]),
    );
    for (const { file, location = { start: 0, end: 0 }, severity, code, message, hint } of check(scope)) {
      const list = found.get(source(file).uri) ?? [];
      found.set(source(file).uri, list);
      list.push({
        range: source(file).rangeOf(location),
        severity: SEVERITIES[severity],
        source: 'cmk',
        code,
        message: hint ? `${message}\nhint: ${hint}` : message,
      });
    }
    for (const [file, list] of found) if (!all.has(file)) all.set(file, list);
  }
  return all;
}
