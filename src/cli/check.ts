import { checkFiles } from '../tooling/check/check.js';
import type { Finding } from '../tooling/check/finding.js';
import { diskOrStdinReader, STDIN } from '../disk.js';
import { chooseSources } from './project.js';
import { report } from './report.js';
import { writeOutput } from './write.js';

export function checkCommand(paths: string[], { json = false }: { json?: boolean }): void {
  const sources = chooseSources('check', paths);
  if (!sources) return;
  const findings = checkFiles(
    sources.files.map((file) => (file === '-' ? STDIN : file)),
    diskOrStdinReader,
  ).map((finding) => ({ ...finding, file: sources.shown(finding.file) }));
  if (!json) return report(findings);
  writeOutput(Buffer.from(`${JSON.stringify(findings.map(toJson), null, 2)}\n`));
  if (findings.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}

/** The documented format. It may gain fields, and may not lose or change any. */
function toJson({ file, location, severity, code, message, hint }: Finding): object {
  return {
    file,
    line: location?.line ?? null,
    column: location?.column ?? null,
    severity,
    code,
    message,
    hint: hint ?? null,
  };
}
