import { runtimeText } from '#runtime';
import { writeOutput } from './write.js';

export function runtimeCommand({ output }: { output?: string }): void {
  writeOutput(Buffer.from(runtimeText), output);
}
