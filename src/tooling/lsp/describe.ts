import { type MarkupContent, MarkupKind } from 'vscode-languageserver';
import type { Named } from '../symbols.js';
import type { View } from './workspace.js';

const MAX_LINES = 12;

/** What a hover or a completion says about a name. The runtime's docs are Markdown; the program's text is not. */
export function describe({ name, doc, entry, statement, place, scaffold }: Named, view: View): MarkupContent {
  if (entry) return { kind: MarkupKind.Markdown, value: `\`${name}\`\n\n${doc}` };
  const lines = [name];
  const service = scaffold?.declared?.service;
  if (service) {
    const image: unknown = service.settings instanceof Map ? service.settings.get('image') : undefined;
    lines.push('', typeof image === 'string' ? `A service, from the image ${image}` : 'A service');
  } else if (doc) lines.push('', doc);
  else if (statement && place) {
    const written = view
      .source(place.path)
      .text.slice(statement.start, statement.end)
      .trimEnd()
      .split('\n', MAX_LINES + 1);
    lines.splice(0, 1, ...written.map((line, index) => (index < MAX_LINES ? line : '...')));
  }
  return { kind: MarkupKind.PlainText, value: lines.join('\n') };
}
