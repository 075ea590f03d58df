import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { digest } from '../../src/cli/cache/digest.js';

/** A small file that changes whenever the compiler or the runtime does, for the launcher's cache check. */
export function writeBuildId(): void {
  const bundles = readdirSync('dist').filter((name) => name.endsWith('.cjs'));
  const id = digest(Buffer.concat(bundles.sort().map((name) => readFileSync(`dist/${name}`))));
  writeFileSync('dist/build-id', `${id}\n`);
}
