import { basename, dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Module } from '../../transpile/analyse/module.js';
import { loadProgram, type Program } from '../../transpile/analyse/program.js';
import { decode, encode } from '../../transpile/parse/encoding.js';
import { failed, type Reader } from '../../transpile/reader.js';
import { Scope } from '../scope.js';
import { Source } from './source.js';

/** An open file, as a part of its program. */
export interface View {
  scope: Scope;
  /** Absent if the file is not text. */
  module: Module | undefined;
  /** Any file of the program, by the path that the program knows it by. */
  source(path: string): Source;
}

const INCLUDE_LINE = /^\s*[-s]?include\s(?:.*\\\r?\n)*.*/gm;

/** The files as the editor has them now: its buffers, over the disk. */
export class Workspace {
  private readonly buffers: Map<string, TextDocument>;
  private readonly programs = new Map<string, Program>();

  constructor(
    private readonly disk: Reader,
    private readonly folders: readonly string[],
    documents: readonly TextDocument[],
  ) {
    this.buffers = new Map(documents.map((document) => [pathOf(document.uri), document]));
  }

  /** A file that a program includes is read as a part of the largest such program, whose names it may use. */
  view(uri: string): View {
    const path = pathOf(uri);
    const views = [path, ...this.mayInclude(path)].map((main) => {
      const program = this.load(main);
      return {
        main,
        program,
        module: program.modules.find((module) => this.locate(module.path, main) === path),
      };
    });
    const { main, program, module } = views.reduce((best, view) =>
      view.module && view.program.modules.length > best.program.modules.length ? view : best,
    );
    const sources = new Map<string, Source>();
    const source = (file: string): Source => {
      const found = sources.get(file) ?? this.source(this.locate(file, main), program.files.text(file));
      sources.set(file, found);
      return found;
    };
    return { scope: new Scope(program), module, source };
  }

  private load(main: string): Program {
    const program =
      this.programs.get(main) ??
      loadProgram(main, {
        read: (path) => this.read(this.locate(path, main)),
        list: (folder) => [...new Set(this.placesOf(folder, main).flatMap((place) => this.list(place)))],
      });
    this.programs.set(main, program);
    return program;
  }

  /** An editor cannot know where a program is run from. Its own folder is the likeliest, then the workspace's. */
  private placesOf(path: string, main: string): string[] {
    return [dirname(main), ...this.foldersOver(main)].map((folder) => resolve(folder, path));
  }

  private locate(path: string, main: string): string {
    const places = this.placesOf(path, main);
    return (
      places.find((place) => this.list(dirname(place)).includes(basename(place))) ??
      resolve(dirname(main), path)
    );
  }

  private foldersOver(path: string): string[] {
    return this.folders.filter((folder) => path.startsWith(join(folder, sep)));
  }

  /** The open files, and the programs in this folder and those above it, that have an include which may be this file. */
  private mayInclude(path: string): string[] {
    const folders = [dirname(path)];
    for (let folder = dirname(path); this.foldersOver(folder).length > 0 && folder !== dirname(folder);) {
      folders.push((folder = dirname(folder)));
    }
    const near = folders.flatMap((folder) =>
      this.list(folder).flatMap((name) => (name.endsWith('.cmk') ? join(folder, name) : [])),
    );
    return [...new Set([...this.buffers.keys(), ...near])].filter((other) => {
      const bytes = this.read(other);
      const decoded = failed(bytes) ? bytes : decode(bytes);
      const includes = other === path || failed(decoded) ? [] : (decoded.text.match(INCLUDE_LINE) ?? []);
      return includes.some((line) => line.includes(basename(path)) || /[$*?[]/.test(line));
    });
  }

  private read(path: string): ReturnType<Reader['read']> {
    const buffer = this.buffers.get(path);
    return buffer ? encode(buffer.getText()) : this.disk.read(path);
  }

  private list(folder: string): string[] {
    const unsaved = [...this.buffers.keys()].filter((path) => dirname(path) === folder);
    return [...this.disk.list(folder), ...unsaved.map((path) => basename(path))];
  }

  private source(path: string, decoded: ReturnType<Program['files']['text']>): Source {
    const buffer = this.buffers.get(path);
    return new Source(
      buffer?.uri ?? pathToFileURL(path).href,
      failed(decoded) ? '' : decoded.text,
      markOf(buffer),
    );
  }
}

/** The length of a buffer's byte-order mark. */
export function markOf(buffer: TextDocument | undefined): number {
  return buffer?.getText().startsWith('\ufeff') ? 1 : 0;
}

/** A buffer that is no file yet gets a name in the working directory. */
export function pathOf(uri: string): string {
  try {
    return resolve(fileURLToPath(uri));
  } catch {
    return resolve(encodeURIComponent(uri));
  }
}
