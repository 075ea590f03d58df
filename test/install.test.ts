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

const ROUTES = {
  'a tarball, into a project': `ln -s '${root}/node_modules' . && tarball=$PWD/$(npm pack --silent | tail -n 1) &&
    cd "$project" && npm install "$tarball" && ln -s node_modules/.bin bin`,
  'a git URL, globally': `npm install --global --prefix "$project" "git+file://$PWD" &&
    cd "$project" && ln -s lib/node_modules .`,
};

test.for(Object.entries(ROUTES))('installs from %s', { timeout: 400_000 }, async ([, install], context) => {
  const { run } = project(context, FILES);
  const installed = await run(`project=$PWD && ${CLONE} && ${install}`, 380_000);
  expect(installed.status, installed.stderr).toBe(0);

  const used = await run(`
    rm -rf "$SCRATCH/cmk" compose.mk
    bin/cmk main.cmk
    lacking node,nodejs bin/cmk main.cmk
    bin/cmk check main.cmk
    bin/cmk fmt main.cmk >/dev/null
    '${root}/node_modules/.bin/prettier' --plugin cmk/prettier --check main.cmk >/dev/null
    '${root}/node_modules/.bin/tsc' --strict --module nodenext --skipLibCheck use.ts && node use.js`);
  expect(used, used.stderr).toMatchObject({
    status: 0,
    stdout: '{"ran":"yes"}\n{"ran":"yes"}\na:; ${make} a 0\n',
  });
});
