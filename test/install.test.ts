import { expect, test } from 'vitest';
import { project, root } from './support/project.js';

const FILES = {
  'package.json': '{ "type": "module" }',
  'main.cmk': '⋘ tools\nservices: {}\n⋙\n__main__:; 🡄 ran=yes\n',
  'use.ts': `import { parse, transpile } from 'cmk';
    const result = transpile('a:; this.a', { runtime: 'none' });
    const code: string = result.ok ? result.code : '';
    // @ts-expect-error The types are real, not any.
    transpile('', { runtime: 'other' });
    console.log(code.trim(), parse('a:').diagnostics.length);`,
};

// A repository of the files as they are now, committed or not, with nothing built.
const CLONE = `mkdir "$SCRATCH/cmk" && cd '${root}' &&
  git ls-files -z --cached --others --exclude-standard | tar --null -T - --ignore-failed-read -cf - | tar -C "$SCRATCH/cmk" -xf - &&
  cd "$SCRATCH/cmk" && git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm copy`;

const SOURCES = {
  'a tarball': `ln -s '${root}/node_modules' . && from=$PWD/$(npm pack --silent | tail -n 1)`,
  'a git URL': 'from=git+file://$PWD',
};

test.for(Object.entries(SOURCES))('installs from %s', { timeout: 400_000 }, async ([, source], context) => {
  const { dir, run } = project(context, FILES);
  const installed = await run(
    `${CLONE} && ${source} && cd '${dir}' && npm install --prefer-offline "$from"`,
    380_000,
  );
  expect(installed.status, installed.stderr).toBe(0);

  const used = await run(`
    rm -rf "$SCRATCH/cmk" compose.mk
    node_modules/.bin/cmk main.cmk
    lacking node,nodejs node_modules/.bin/cmk main.cmk
    node_modules/.bin/cmk check main.cmk
    node_modules/.bin/cmk fmt main.cmk >/dev/null
    '${root}/node_modules/.bin/tsc' --strict --module nodenext --skipLibCheck use.ts && node use.js`);
  expect(used).toMatchObject({ status: 0, stdout: '{"ran":"yes"}\n{"ran":"yes"}\na:; ${make} a 0\n' });
});
