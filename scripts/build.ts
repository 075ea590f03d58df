import { bundle } from './build/bundle.js';
import { buildRuntime } from './build/runtime.js';

buildRuntime();
await bundle();
