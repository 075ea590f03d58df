import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import type { Reader } from '../transpile/reader.js';
import { isFolder, readText } from './files.js';

export type Settings = Record<string, string | undefined>;

const VARIABLE = /\$(?:(\w+)|\{(\w+)(?:(:?)-([^{}]*))?\})/g;

/** Compose's own variables, as it sees them in a folder: from the environment, or else from `.env`. */
export function readSettings(folder: string, environment: Settings, reader: Reader): Settings {
  const path = join(folder, '.env');
  const written = existsSync(path) && !isFolder(path) ? (parseEnv(readText(path, reader)) as Settings) : {};
  const lookUp = (name: string, within: string[]): string | undefined =>
    environment[name] ??
    (within.includes(name) ? undefined : written[name])?.replace(
      VARIABLE,
      (_, bare?: string, braced?: string, colon?: string, fallback?: string) => {
        const value = lookUp(bare ?? braced ?? '', [...within, name]);
        return (colon ? value || fallback : (value ?? fallback)) ?? '';
      },
    );
  const names = Object.keys({ ...written, ...environment }).filter((name) => name.startsWith('COMPOSE_'));
  return Object.fromEntries(names.map((name) => [name, lookUp(name, [])]));
}
