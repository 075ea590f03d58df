import { build, type BuildOptions, type Plugin } from 'esbuild';

const shared: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['prettier'],
  logLevel: 'warning',
};

/** The compiler is synchronous, so it cannot `import()` yaml when it meets a compose block. This defers it. */
const lazyYaml: Plugin = {
  name: 'lazy-yaml',
  setup(bundler) {
    bundler.onResolve({ filter: /^yaml$/ }, () => ({ path: 'yaml', namespace: 'lazy' }));
    bundler.onResolve({ filter: /^\.\/yaml\.cjs$/ }, () => ({ external: true }));
    bundler.onLoad({ filter: /^yaml$/, namespace: 'lazy' }, async () => ({
      contents: Object.keys(await import('yaml'))
        .filter((name) => /^(?!default$)[a-z]/.test(name))
        .map((name) => `export const ${name} = (...args) => require('./yaml.cjs').${name}(...args);`)
        .join('\n'),
    }));
  },
};

export async function bundle(): Promise<void> {
  await Promise.all([
    build({ ...shared, entryPoints: ['src/cli/main.ts'], outfile: 'dist/cli.cjs', plugins: [lazyYaml] }),
    build({ ...shared, entryPoints: ['yaml'], outfile: 'dist/yaml.cjs' }),
    build({
      ...shared,
      entryPoints: ['src/index.ts'],
      outfile: 'dist/index.js',
      format: 'esm',
      banner: {
        js: "import { createRequire } from 'node:module';\nconst require = createRequire(import.meta.url);",
      },
      plugins: [lazyYaml],
    }),
  ]);
}
