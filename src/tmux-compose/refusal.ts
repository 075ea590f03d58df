import type { Diagnostic } from '../transpile/diagnostic.js';

/** Bad input, found before anything has run. */
export class Refusal extends Error {
  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics[0]?.message);
  }

  static of(file: string, message: string, hint?: string): Refusal {
    return new Refusal([{ file, severity: 'error', message, hint }]);
  }
}
