import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { readCompose } from '../transpile/analyse/compose.js';
import { locate } from '../transpile/diagnostic.js';
import type { Reader } from '../transpile/reader.js';
import { isFolder, readText } from './files.js';
import { Refusal } from './refusal.js';

export interface Project {
  /** Absolute. */
  folder: string;
  /** The names of the compose file and its override, in that folder. */
  files: string[];
  services: string[];
}

// In Compose's order of preference.
const USUAL_NAMES = ['compose.yaml', 'compose.yml', 'docker-compose.yml', 'docker-compose.yaml'];
const OVERRIDES = ['compose', 'docker-compose'].flatMap((stem) => [
  `${stem}.override.yml`,
  `${stem}.override.yaml`,
]);

/** `place` is a compose file, or a folder that has one. */
export function findProject(place: string, reader: Reader): Project {
  const paths = isFolder(place) ? usualFiles(place) : [place];
  const services = listServices(paths, reader);
  const [first = place] = paths;
  if (services.length === 0) throw Refusal.of(first, 'it has no services to open a window for');
  return { folder: resolve(dirname(first)), files: paths.map((path) => basename(path)), services };
}

function usualFiles(folder: string): string[] {
  const [main, override] = [USUAL_NAMES, OVERRIDES].map((names) =>
    names.map((name) => join(folder, name)).find(existsSync),
  );
  if (main) return override ? [main, override] : [main];
  throw Refusal.of(
    resolve(folder),
    `there is no compose file here: looked for ${USUAL_NAMES.join(', ')}`,
    'name a file or a folder, as the argument or in TMUX_COMPOSE_DC_YML',
  );
}

/** In the order of the files. Compose is asked only where profiles or other files have a say. */
function listServices(paths: string[], reader: Reader): string[] {
  const files = paths.map((path) => {
    const text = readText(path, reader);
    const compose = readCompose(text);
    if (compose.problems.length > 0) throw new Refusal(locate(path, text, compose.problems));
    return compose;
  });
  const written = [...new Set(files.flatMap(({ services }) => services.map(({ name }) => name)))];
  const active = files.every((file) => file.static) ? written : (askCompose(paths) ?? written);
  return [...new Set([...written.filter((name) => active.includes(name)), ...active.toSorted()])];
}

/** Gives nothing if there is no Docker client, which a dry run does not need. */
function askCompose(paths: string[]): string[] | undefined {
  const args = ['compose', ...paths.flatMap((path) => ['-f', resolve(path)]), 'config', '--services'];
  const { error, status, stdout, stderr } = spawnSync('docker', args, { encoding: 'utf8' });
  if (error) return undefined;
  if (status === 0) return stdout.split('\n').filter(Boolean);
  throw Refusal.of(paths.join(', '), `docker compose cannot read it: ${stderr.trim().replace(/\s+/g, ' ')}`);
}
