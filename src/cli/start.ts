// The entry point, `dist/cli.cjs`. Most of a short run would go on compiling the bundle, so it is loaded with
// the bytecode that the build saved. V8 ignores bytecode that another version of Node made.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

export const BYTECODE = join(__dirname, 'main.bytecode');

function savedBytecode(): Buffer | undefined {
  try {
    return readFileSync(BYTECODE);
  } catch {
    return undefined;
  }
}

const filename = join(__dirname, 'main.cjs');
export const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData: savedBytecode() });
(script.runInThisContext() as (...scope: unknown[]) => void)(require, __filename, __dirname);
