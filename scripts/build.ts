import { bundle } from './build/bundle.js';
import { writeBuildId } from './build/id.js';
import { buildRuntime } from './build/runtime.js';

buildRuntime();
await bundle();
writeBuildId();
