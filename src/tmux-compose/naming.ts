import { createHash } from 'node:crypto';

/** A project name for a folder of whose name Compose would keep nothing. It is the runtime's `naming::stand_in`. */
export function standInName(folderName: string): string | undefined {
  if (/[a-z0-9]/i.test(folderName)) return undefined;
  return `cmk-${createHash('sha256').update(folderName).digest('hex').slice(0, 12)}`;
}
