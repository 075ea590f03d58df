import { version } from '#runtime';
import {
  type Connection,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type TextEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Reader } from '../../transpile/reader.js';
import { format } from '../format/format.js';
import { completions, TRIGGERS, withProbe } from './completion.js';
import { diagnose } from './diagnostics.js';
import { definitions, hover } from './navigation.js';
import { outline } from './outline.js';
import { markOf, pathOf, type View, Workspace } from './workspace.js';

/** A burst of keystrokes is checked once. */
const QUIET_MS = 100;

/** Nothing is kept between requests but the buffers, so no answer can be stale. */
export function serve(connection: Connection, disk: Reader): void {
  const documents = new TextDocuments(TextDocument);
  let folders: string[] = [];
  let snippets = false;
  let reported: string[] = [];
  let timer: NodeJS.Timeout | undefined;

  const workspace = (...changed: TextDocument[]): Workspace =>
    new Workspace(disk, folders, [...documents.all(), ...changed]);
  const view = ({ uri }: { uri: string }): View => workspace().view(uri);

  function publish(): void {
    const found = diagnose(workspace(), documents.keys());
    for (const uri of new Set([...reported, ...found.keys()])) {
      const version = documents.get(uri)?.version;
      void connection.sendDiagnostics({
        uri,
        diagnostics: found.get(uri) ?? [],
        ...(version !== undefined && { version }),
      });
    }
    reported = [...found.keys()];
  }

  function publishSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      try {
        publish();
      } catch (error) {
        connection.console.error(`cannot check the open files: ${(error as Error).stack}`);
      }
    }, QUIET_MS);
  }

  async function formatting(document: TextDocument): Promise<TextEdit[] | null> {
    const [text, mark] = [document.getText(), markOf(document)];
    const range = { start: document.positionAt(mark), end: document.positionAt(text.length) };
    const result = await format(text);
    if (result.ok) return result.text === text.slice(mark) ? [] : [{ range, newText: result.text }];
    const message = `cmk did not format the file: ${result.diagnostics[0]?.message}`;
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
    return null;
  }

  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    folders = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(pathOf);
    snippets = capabilities.textDocument?.completion?.completionItem?.snippetSupport ?? false;
    return {
      serverInfo: { name: 'cmk', version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        completionProvider: { triggerCharacters: TRIGGERS },
        hoverProvider: true,
        definitionProvider: true,
        documentSymbolProvider: true,
        documentFormattingProvider: true,
      },
    };
  });
  documents.onDidChangeContent(publishSoon);
  documents.onDidSave(publishSoon);
  documents.onDidClose(publishSoon);
  connection.onDidChangeWatchedFiles(publishSoon);
  connection.onShutdown(() => clearTimeout(timer));

  connection.onHover(({ textDocument, position }) => hover(view(textDocument), position));
  connection.onDefinition(({ textDocument, position }) => definitions(view(textDocument), position));
  connection.onDocumentSymbol(({ textDocument }) => outline(view(textDocument)));
  connection.onCompletion(({ textDocument: { uri }, position }) => {
    const document = documents.get(uri);
    return document
      ? completions(workspace(withProbe(document, position)).view(uri), position, snippets)
      : [];
  });
  connection.onDocumentFormatting(({ textDocument: { uri } }) => {
    const document = documents.get(uri);
    return document ? formatting(document) : null;
  });

  documents.listen(connection);
  connection.listen();
}
