import { mkdirSync, writeFileSync } from 'node:fs';
export function buildRuntime(): void {
  mkdirSync('dist', { recursive: true });
  writeFileSync('dist/compose.mk', '');
  writeFileSync(
    'dist/runtime.js',
    `export const version='0.1.0', runtimeText='', catalog={targets:[],macros:[],scaffolds:{}};`,
  );
}
