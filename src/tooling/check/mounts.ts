// A target can run in a service only if the service sees the program.
import { posix } from 'node:path';
import type { Service } from '../../transpile/analyse/compose.js';
import type { Mention } from '../mentions/mention.js';
import type { Scope } from '../scope.js';
import type { Lint } from './finding.js';

const WORKING_DIRECTORY = /^\$(?:\{PWD\}|PWD\b)/;
const SYSTEM_PATH = /^\/(?:var\/run|run|etc|dev|sys|proc)\/|\.sock\}?$/;
const FOLDER_OR_PROGRAM = /^\.\/?$|^\.\.(?:\/|$)|(?:\.c?mk\/?|Makefile)$/;
const COPIES = /^\s*(?:COPY|ADD|FROM\s+(?:compose\.mk:|\$))/im;

/** One warning a service, at its first use. */
export function unmountedServices(mentions: readonly Mention[], scope: Scope): Lint[] {
  const seen = new Set<Service>();
  return mentions.flatMap(({ runsTarget, found, start, end }) => {
    const services = runsTarget ? found.flatMap(({ scaffold }) => scaffold?.declared?.service ?? []) : [];
    const [service] = services;
    if (!service || seen.has(service)) return [];
    seen.add(service);
    if (services.some(({ settings }) => maySeeProgram(settings, scope))) return [];
    return {
      code: 'unmounted-service',
      start,
      end,
      message: `a target runs in the service '${service.name}', which does not mount the working directory`,
      hint: "give it  volumes: ['${PWD}:/workspace']",
    };
  });
}

function maySeeProgram(settings: unknown, scope: Scope): boolean {
  if (!(settings instanceof Map)) return false;
  if (settings.has('extends') || settings.has('volumes_from') || mayHoldCopy(settings, scope)) return true;
  const volumes: unknown = settings.get('volumes') ?? [];
  return !Array.isArray(volumes) || volumes.some((volume) => mayHoldProgram(sourceOf(volume)));
}

/** An image that is built here may have copied the folder. */
function mayHoldCopy(settings: Map<unknown, unknown>, scope: Scope): boolean {
  const build = settings.get('build');
  const block = /^compose\.mk:(.*)/.exec(String(settings.get('image')))?.[1];
  if (!build && block === undefined) return false;
  const statement = scope.variables.get(`Dockerfile.${block}`)?.[0]?.statement;
  const inline: unknown = build instanceof Map ? build.get('dockerfile_inline') : undefined;
  const dockerfile =
    !build && (statement?.kind === 'block' || statement?.kind === 'define') ? statement.body.text : inline;
  return typeof dockerfile !== 'string' || COPIES.test(dockerfile);
}

/** Empty for an anonymous volume. */
function sourceOf(volume: unknown): string {
  if (volume instanceof Map) return String(volume.get('source') ?? '');
  const text = String(volume).replace(/\$\{[^}]*\}/g, (variable) => variable.replaceAll(':', '-'));
  if (text.includes(':')) return text.slice(0, text.indexOf(':'));
  return text.includes('$') ? text : '';
}

function mayHoldProgram(source: string): boolean {
  const path = source.replace(WORKING_DIRECTORY, '.');
  if (SYSTEM_PATH.test(path)) return false;
  if (/\$|^[/~]/.test(path)) return true;
  // Without a dot in front, it is the name of a volume.
  return path.startsWith('.') && FOLDER_OR_PROGRAM.test(posix.normalize(path));
}
