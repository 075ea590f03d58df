import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { locate } from '../transpile/diagnostic.js';
import type { Reader } from '../transpile/reader.js';
import { isFolder, readText } from './files.js';
import { renderTemplate } from './go-template/render.js';
import { TemplateError } from './go-template/tree.js';
import type { Project } from './project.js';
import { Refusal } from './refusal.js';
import { commandLine, exportLines, type Options, script } from './shell.js';

const USUAL_NAME = 'tmux-compose-template.gson';
const SHAPE = 'a template yields [{"Cmd": "tmux", "Args": ["new-session", ...]}, ...]';

/** `place` is a template, or a folder that has one. */
export function findTemplate(place: string | undefined): string | undefined {
  if (place) return isFolder(place) ? join(place, USUAL_NAME) : place;
  return existsSync(USUAL_NAME) ? USUAL_NAME : undefined;
}

/** The script that runs the commands of a tmux-compose template. */
export function templateScript(path: string, project: Project, options: Options, reader: Reader): string {
  const commands = readCommands(path, expand(path, readText(path, reader), project));
  // A template's commands choose their own files.
  const { COMPOSE_PROJECT_NAME } = project.variables;
  return script(project.folder, [
    ...exportLines(COMPOSE_PROJECT_NAME ? { COMPOSE_PROJECT_NAME } : {}),
    ...commands.map((command) => commandLine(applyOptions(command, options))),
  ]);
}

function expand(path: string, text: string, { folder, services }: Project): string {
  // The values land inside JSON strings.
  const escape = (value: string): string => JSON.stringify(value).slice(1, -1);
  try {
    return renderTemplate(text, {
      Shebang: escape(process.env.SHELL || 'bash'),
      Basedir: escape(basename(folder)),
      DcServicesNames: services.map(escape),
    });
  } catch (error) {
    if (error instanceof RangeError) throw Refusal.of(path, 'it is nested too deeply');
    throw error instanceof TemplateError ? new Refusal(locate(path, text, [error.problem])) : error;
  }
}

function readCommands(path: string, json: string): string[][] {
  let entries: unknown;
  try {
    entries = JSON.parse(json);
  } catch (error) {
    throw Refusal.of(path, `its output is not JSON: ${(error as Error).message.replace(/\s+/g, ' ')}`, SHAPE);
  }
  if (!Array.isArray(entries)) throw Refusal.of(path, 'its output is not a list', SHAPE);

  return entries.map((entry: { Cmd?: unknown; Args?: unknown } | null, index) => {
    const [name, args] = [entry?.Cmd, entry?.Args ?? []];
    if (name && isWord(name) && Array.isArray(args) && args.every(isWord)) return [name, ...args];
    throw Refusal.of(path, `command ${index + 1} needs a string as Cmd and strings as Args`, SHAPE);
  });
}

const isWord = (value: unknown): value is string => typeof value === 'string' && !value.includes('\0');

/** A template knows nothing of `--detach` and TUI_TMUX_SOCKET, so its tmux commands are told. */
function applyOptions([name = '', ...args]: string[], { detach, socket }: Options): string[] {
  if (basename(name) !== 'tmux') return [name, ...args];
  const startsSession = (word: string, index: number): boolean =>
    /^new(-session)?$/.test(word) && (args[index - 1] === ';' || !args.slice(0, index).some(isCommand));
  const isCommand = (word: string, index: number): boolean =>
    !word.startsWith('-') && !/^-\w*[fLST]$/.test(args[index - 1] ?? '');
  return [
    name,
    ...(socket ? ['-S', socket] : []),
    ...args.flatMap((word, index) => (detach && startsSession(word, index) ? [word, '-d'] : [word])),
  ];
}
