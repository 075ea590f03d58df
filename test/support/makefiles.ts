import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const ROOTS = [
  '/usr/share/dpkg',
  '/usr/share/perl5',
  '/usr/share/doc',
  '/usr/share/gettext',
  '/usr/lib/python3',
];

/** The paths of Makefiles that other people wrote. Skips the test if this machine has none. */
export function installedMakefiles({ skip }) {
  const paths = ROOTS.filter(existsSync)
    .flatMap((root) => readdirSync(root, { recursive: true }).map((path) => join(root, path)))
    .filter((path) => /(?:\/(?:GNUm|M)akefile(?:\.in)*|\.mk)$/.test(path))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  if (paths.length === 0) skip('no Makefile is installed');
  return paths;
}
