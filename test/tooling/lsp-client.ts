import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { project } from '../support/project.js';

/** `cmk lsp` on stdio, with a scratch folder as its workspace. */
export async function startServer(context, files = {}, capabilities = {}) {
  const { dir, env } = project(context, files);
  const server = spawn('cmk', ['lsp', '--stdio'], { cwd: '/', env, stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = new Promise((resolve) => server.on('exit', resolve));
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  context.onTestFinished(() => void server.kill());

  const published = new Map();
  const messages = [];
  connection.onNotification(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }) => void published.set(uri, diagnostics),
  );
  connection.onNotification('window/showMessage', ({ message }) => void messages.push(message));
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: pathToFileURL(dir).href,
    capabilities,
  });

  const uri = (name) => (name.startsWith('untitled:') ? name : pathToFileURL(join(dir, name)).href);
  const notify = (method, name, rest, fields) =>
    connection.sendNotification(`textDocument/${method}`, {
      textDocument: { uri: uri(name), ...fields },
      ...rest,
    });
  const ask = (method, name, position) =>
    connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uri(name) }, position });
  let version = 0;
  const open = (name, text) => notify('didOpen', name, {}, { languageId: 'cmk', version: ++version, text });

  return {
    uri,
    messages,
    ask,
    open,
    close: (name) => notify('didClose', name),
    change: (name, range, text) =>
      notify('didChange', name, { contentChanges: [{ range, text }] }, { version: ++version }),
    diagnostics: (name) => context.expect.poll(() => published.get(uri(name)), { timeout: 60_000 }),
    /** Opens the text without its `‸`, and asks about that place. */
    async askAt(method, marked, name = 'main.cmk') {
      const lines = marked.slice(0, marked.indexOf('‸')).split('\n');
      await open(name, marked.replace('‸', ''));
      return ask(method, name, { line: lines.length - 1, character: lines.at(-1).length });
    },
    async stop() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      return exited;
    },
  };
}

export const range = (line, from, to) => ({ start: { line, character: from }, end: { line, character: to } });
