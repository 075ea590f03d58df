// The build makes this a bundle of its own, `dist/lsp.cjs`, so that no other command has to load it.
import { createConnection } from 'vscode-languageserver/node';
import { serve } from '../tooling/lsp/server.js';
import { diskReader } from '../disk.js';

export function lspCommand(): void {
  serve(createConnection(process.stdin, process.stdout), diskReader);
}
