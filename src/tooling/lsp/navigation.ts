import type { Hover, Location, Position } from 'vscode-languageserver';
import type { Span } from '../../../grammar/tree.js';
import type { Module } from '../../transpile/analyse/module.js';
import type { Mention } from '../mentions/mention.js';
import { mentionsOf } from '../mentions/mentions.js';
import type { Place } from '../symbols.js';
import { describe } from './describe.js';
import type { View } from './workspace.js';

export function hover(view: View, position: Position): Hover | null {
  const [mention] = mentionsAt(view, position);
  const named = mention?.found.find(({ doc }) => doc) ?? mention?.found[0];
  if (!view.module || !mention || !named) return null;
  return { contents: describe(named, view), range: view.source(view.module.path).rangeOf(mention) };
}

export function definitions(view: View, position: Position): Location[] {
  const { module, source } = view;
  if (!module) return [];
  const places = mentionsAt(view, position)
    .flatMap(({ found }) => found.flatMap(({ place }) => place ?? []))
    .concat(includedAt(module, source(module.path).offsetAt(position), view));
  const unique = new Map(places.map((place) => [`${place.start} ${place.path}`, place]));
  return [...unique.values()].map((place) => ({
    uri: source(place.path).uri,
    range: source(place.path).rangeOf(place),
  }));
}

function mentionsAt({ module, scope, source }: View, position: Position): Mention[] {
  if (!module) return [];
  const offset = source(module.path).offsetAt(position);
  return mentionsOf(module, scope).filter((mention) => mention.found.length > 0 && covers(mention, offset));
}

function includedAt({ includes }: Module, offset: number, { scope }: View): Place[] {
  const [, files = []] =
    [...includes].find(([{ start, newline }]) => covers({ start, end: newline.start }, offset)) ?? [];
  const paths = files.map((file) =>
    file.kind === 'program' ? file.module.path : file.kind === 'makefile' && file.word.text,
  );
  return scope.program.modules.flatMap(({ path }) =>
    paths.includes(path) ? { path, start: 0, end: 0 } : [],
  );
}

/** A cursor just after a word is still on it. */
export function covers({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}
