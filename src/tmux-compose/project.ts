import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { type Compose, readCompose } from '../transpile/analyse/compose.js';
import {
  composeSettings,
  defaultFiles,
  pathSeparator,
  type Settings,
  USUAL_NAMES,
} from '../transpile/analyse/compose-search.js';
import { locate } from '../transpile/diagnostic.js';
import type { Reader } from '../transpile/reader.js';
import { isFolder, readText } from './files.js';
import { standInName } from './naming.js';
import { Refusal } from './refusal.js';

export interface Project {
  /** Absolute. */
  folder: string;
  /** What makes `docker compose`, run in that folder, mean this project. An undefined one must be unset. */
  variables: Settings;
  services: string[];
}

/** `place` is a compose file, or a folder that has one. */
export function findProject(place: string, reader: Reader): Project {
  const [home, given] = isFolder(place) ? [place] : [dirname(place), basename(place)];
  const folder = resolve(home);
  const environment = environmentFor(folder);
  const settings = composeSettings(environment, readDotenv(folder, reader));
  const separator = pathSeparator(settings);
  const files = given ? [given] : filesIn(folder, settings);

  const paths = files.map((file) => (isAbsolute(file) ? file : join(home, file)));
  const [first = place] = paths;
  const contents = paths.map((path) => readFile(path, reader));
  const named = settings.COMPOSE_PROJECT_NAME || contents.some((file) => file.named);
  const standIn = named ? undefined : standInName(basename(dirname(resolve(first))));
  // Told of the files by its environment, Compose would read the .env beside the first, and not this one.
  const leftToDotenv = !given && !environment.COMPOSE_FILE && settings.COMPOSE_FILE;
  const variables = {
    COMPOSE_FILE: leftToDotenv ? undefined : files.join(separator),
    ...(given?.includes(separator) && { COMPOSE_PATH_SEPARATOR: '/' }),
    ...(standIn && { COMPOSE_PROJECT_NAME: standIn }),
  };
  const services = listServices(contents, () => askCompose(folder, variables, paths));
  if (services.length === 0) throw Refusal.of(first, 'it has no services to open a window for');
  return { folder, variables, services };
}

/** An inherited COMPOSE_FILE is about the working directory, and says nothing of another folder. */
function environmentFor(folder: string): Settings {
  return folder === process.cwd() ? process.env : { ...process.env, COMPOSE_FILE: undefined };
}

function readDotenv(folder: string, reader: Reader): string {
  const path = join(folder, '.env');
  return existsSync(path) && !isFolder(path) ? readText(path, reader) : '';
}

function filesIn(folder: string, settings: Settings): string[] {
  const files = defaultFiles(settings, (name) => existsSync(join(folder, name)));
  if (files.length > 0) return files;
  throw Refusal.of(
    folder,
    `there is no compose file here: looked for ${USUAL_NAMES.join(', ')}`,
    'name a file or a folder, as the argument or in TMUX_COMPOSE_DC_YML',
  );
}

function readFile(path: string, reader: Reader): Compose {
  const text = readText(path, reader);
  const compose = readCompose(text);
  if (compose.problems.length > 0) throw new Refusal(locate(path, text, compose.problems));
  return compose;
}

/** In the order of the files. Compose is asked only where profiles or other files have a say. */
function listServices(files: Compose[], ask: () => string[] | undefined): string[] {
  const written = [...new Set(files.flatMap(({ services }) => services.map(({ name }) => name)))];
  const active = files.every((file) => file.static) ? written : (ask() ?? written);
  return [...new Set([...written.filter((name) => active.includes(name)), ...active.toSorted()])];
}

/** Gives nothing if there is no Docker client, which a dry run does not need. */
function askCompose(cwd: string, variables: Settings, paths: string[]): string[] | undefined {
  const options = { cwd, env: { ...process.env, PWD: cwd, ...variables }, encoding: 'utf8' } as const;
  const { error, status, stdout, stderr } = spawnSync('docker', ['compose', 'config', '--services'], options);
  if (error) return undefined;
  if (status === 0) return stdout.split('\n').filter(Boolean);
  throw Refusal.of(paths.join(', '), `docker compose cannot read it: ${stderr.trim().replace(/\s+/g, ' ')}`);
}
