import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { digest } from './digest.js';
import { isOwn } from './home.js';
import { foldersOf, type Layout } from './layout.js';

/** `PROGRAM-CONTENT`, so that pruning can tell the versions of one program. */
export function folderName(file: string, layout: Layout): string {
  const content = digest([...layout].map(([path, bytes]) => `${path}\0${digest(bytes)}`).join('\0'));
  const readable = basename(file)
    .replace(/[^\w.]/g, '_')
    .slice(0, 40);
  return `${readable}-${digest(file).slice(0, 4)}-${content.slice(0, 12)}`;
}

/** Trusts nothing that is there already. Runs side by side write the same bytes, each file in one step. */
export function store(home: string, name: string, layout: Layout): void {
  for (const [path, bytes] of layout) {
    const destination = clearWay(home, `${name}/${path}`);
    if (isOwn(destination, 'isFile') && readFileSync(destination).equals(bytes)) continue;
    const draft = clearWay(home, `${name}/draft.${process.pid}`);
    try {
      writeFileSync(draft, bytes, { mode: basename(path) === 'compose.mk' ? 0o777 : 0o666 });
      renameSync(draft, destination);
    } finally {
      rmSync(draft, { force: true });
    }
  }
  removeStrays(join(home, name), layout);
}

/** make would take any other file among the units for a missing include. The top folder is out of its reach. */
function removeStrays(root: string, layout: Layout): void {
  const folders = foldersOf(layout);
  const wanted = new Set([...layout.keys(), ...folders]);
  for (const folder of folders.filter((folder) => folder !== '.')) {
    for (const entry of readdirSync(join(root, folder))) {
      if (!wanted.has(`${folder}/${entry}`))
        rmSync(join(root, folder, entry), { recursive: true, force: true });
    }
  }
}

/** Makes the folders on the way to a file, and removes any link or foreign file along it. */
function clearWay(home: string, path: string): string {
  return path.split('/').reduce((parent, part, index, parts) => {
    const next = join(parent, part);
    const isFolder = index < parts.length - 1;
    if (lstatSync(next, { throwIfNoEntry: false }) && !isOwn(next, isFolder ? 'isDirectory' : 'isFile')) {
      rmSync(next, { recursive: true, force: true });
    }
    if (isFolder) mkdirSync(next, { recursive: true });
    return next;
  }, home);
}
