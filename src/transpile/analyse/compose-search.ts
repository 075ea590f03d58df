// Which files `docker compose` reads when it is given none.
import { parseEnv } from 'node:util';

export type Settings = Record<string, string | undefined>;

// In Compose's order of preference.
export const USUAL_NAMES = ['compose.yaml', 'compose.yml', 'docker-compose.yml', 'docker-compose.yaml'];
const OVERRIDES = ['compose', 'docker-compose'].flatMap((stem) => [
  `${stem}.override.yml`,
  `${stem}.override.yaml`,
]);
const VARIABLE = /\$(?:(\w+)|\{(\w+)(?:(:?)-([^{}]*))?\})/g;

/** Compose's own variables, as it sees them: from the environment, or else from the text of `.env`. */
export function composeSettings(environment: Settings, dotenv: string): Settings {
  const written = parseEnv(dotenv) as Settings;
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

export const pathSeparator = (settings: Settings): string => settings.COMPOSE_PATH_SEPARATOR || ':';

/** Those of COMPOSE_FILE, or else a usual name and its override. Empty if there is neither. */
export function defaultFiles(settings: Settings, exists: (name: string) => boolean): string[] {
  const named = settings.COMPOSE_FILE?.split(pathSeparator(settings)).filter(Boolean) ?? [];
  if (named.length > 0) return named;
  const main = USUAL_NAMES.find(exists);
  return main ? [main, OVERRIDES.find(exists) ?? []].flat() : [];
}
