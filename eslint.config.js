import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const mayNotImport = (folder, ...layers) => ({
  files: [`${folder}/**`],
  rules: {
    'no-restricted-imports': ['error', { patterns: layers.map((layer) => `**/${layer}/**`) }],
  },
});

export default defineConfig(
  { ignores: ['dist', 'fixtures'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ['{grammar,src,scripts,bench}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { ...mayNotImport('src', 'cli'), ignores: ['src/cli/**'] },
  mayNotImport('src/transpile', 'cli', 'tooling'),
  mayNotImport('grammar', 'src'),
  mayNotImport('src/runtime-mk', 'cli', 'tooling', 'transpile', 'grammar'),
);
