import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { findProject } from '../tmux-compose/project.js';
import { Refusal } from '../tmux-compose/refusal.js';
import { sessionScript } from '../tmux-compose/session.js';
import { findTemplate, templateScript } from '../tmux-compose/template.js';
import { diskReader } from '../disk.js';
import { report } from './report.js';
import { writeOutput } from './write.js';

// The session outlives a make or a supervisor that runs this command.
const RUN_STATE = /^(CMK_SUPERVISOR_|MAKEFLAGS$|MFLAGS$|MAKELEVEL$)/;

export function tmuxCommand(
  place: string | undefined,
  { detach = false, dryRun = false }: { detach?: boolean; dryRun?: boolean },
): void {
  const { TMUX_COMPOSE_DC_YML, TMUX_COMPOSE_DRY_RUN, TMUX_COMPOSE_TEMPLATE_FNAME, TUI_TMUX_SOCKET } =
    process.env;
  try {
    const project = findProject(place ?? (TMUX_COMPOSE_DC_YML || '.'), diskReader);
    const template = findTemplate(TMUX_COMPOSE_TEMPLATE_FNAME);
    const options = { detach, socket: TUI_TMUX_SOCKET && resolve(TUI_TMUX_SOCKET) };
    const script = template
      ? templateScript(template, project, options, diskReader)
      : sessionScript(project, options);
    if (dryRun || TMUX_COMPOSE_DRY_RUN) return writeOutput(Buffer.from(script), undefined);
    if (!template) requireTools();
    run(script);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(error.diagnostics);
  }
}

function requireTools(): void {
  for (const [tool, ...args] of [
    ['tmux', '-V'],
    ['docker', 'compose', 'version'],
  ] as const) {
    if (spawnSync(tool, args).status === 0) continue;
    const hint = 'install tmux 3.1 or later and Docker with Compose v2, or use --dry-run';
    throw Refusal.of('cmk tmux', `cannot run '${[tool, ...args].join(' ')}'`, hint);
  }
}

function run(script: string): void {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !RUN_STATE.test(name)));
  const { error, status } = spawnSync('bash', ['-c', script, 'cmk tmux'], { env, stdio: 'inherit' });
  if (error) throw Refusal.of('cmk tmux', `cannot run bash: ${error.message}`);
  process.exitCode = status ?? 1;
}
