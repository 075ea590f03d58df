import { basename, dirname } from 'node:path';
import type { Project } from './project.js';
import { commandLine, exportLines, type Options, quote, script } from './shell.js';
import { UP, WATCH } from './windows.js';

// A tmux server that is running already has another environment, and Compose's variables must be these.
const SHARE_ENVIRONMENT = String.raw`  awk -v id="$id" 'BEGIN {
    for (name in ENVIRON) {
      value = ENVIRON[name]; gsub(/[\\"$~]/, "\\\\&", value); gsub(/\n/, "\\n", value)
      if (name ~ /^[A-Za-z_][A-Za-z0-9_]*$/) print "set-environment -t \\" id, name, "\"" value "\""
    }
  }' | t source-file -`;

const ATTACH = `elif [ -n "\${TMUX-}" ] && [ "\${TMUX%%,*}" = "$(t display-message -p '#{socket_path}')" ]; then
  t switch-client -t "=$session:"
else
  TMUX= t attach-session -t "=$session:" <&1
fi`;

/** The script that opens the session unless it is open, and attaches to it. It needs tmux and Docker only. */
export function sessionScript({ folder, variables, services }: Project, { detach, socket }: Options): string {
  const tmux = ['tmux', ...(socket ? ['-S', socket] : [])];
  // tmux would alter these characters.
  const session = `${basename(folder)}-compose`.replace(/[.:$\\\p{Cc}]|#(?=#*\[)/gu, '_');
  const unset = Object.keys(variables).filter((name) => variables[name] === undefined);
  const attachCommand = commandLine([...tmux, 'attach', '-t', session]);
  const explain = `printf '%s\\n' ${quote(`Running in the background. To attach: ${attachCommand}`)} >&2`;

  return script(folder, [
    ...exportLines(variables),
    ...(socket ? [commandLine(['mkdir', '-p', dirname(socket)])] : []),
    `session=${quote(session)}`,
    `t() { ${commandLine(tmux)} "$@"; }`,
    `up=${quote(UP)}`,
    `watch=${quote(WATCH)}`,
    'if ! t has-session -t "=$session:" 2>/dev/null; then',
    `  id=$(t new-session -d -P -F '#{session_id}' -s ${quote(asFormat(session))} -n up sleep 60)`,
    SHARE_ENVIRONMENT,
    ...unset.map((name) => `  t set-environment -r -t "$id" ${name}`),
    '  t respawn-pane -k -t "$id:" sh -c "$up"',
    ...services.map(
      (name) =>
        `  t new-window -d -t "$id:" -n ${argument(asFormat(name))} sh -c "$watch" sh ${argument(name)}`,
    ),
    'fi',
    ...(detach ? [explain] : ['if [ ! -t 1 ]; then', `  ${explain}`, ATTACH]),
  ]);
}

/** tmux expands the names of sessions and windows. */
const asFormat = (text: string): string => text.replaceAll('#', '##');

/** To tmux, an argument that ends in `;` ends the command. */
const argument = (text: string): string => quote(text.replace(/;$/, '\\;'));
