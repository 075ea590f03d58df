import { createHash } from 'node:crypto';

export function digest(content: Uint8Array | string, algorithm = 'sha256'): string {
  return createHash(algorithm).update(content).digest('hex');
}
