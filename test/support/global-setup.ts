import { spawnSync } from 'node:child_process';

const NO_ENGINE = `
!!! No Docker engine with Compose v2 answers, so the container tests are SKIPPED.
!!! On Debian, as root, this starts a private one:  eval "$(scripts/engine up)"
`;

export default function setup({ provide }) {
  const answers = (...args) => spawnSync('docker', args).status === 0;
  const docker = answers('info') && answers('compose', 'version');
  provide('docker', docker);
  if (!docker) return () => console.error(NO_ENGINE);

  const built = spawnSync('scripts/test-images', { stdio: 'inherit' });
  if (built.status !== 0) throw new Error('scripts/test-images failed');
}
