// What runs in the windows, as POSIX shell. Ctrl-C ends each, and leaves a shell below its output.

export const UP = `
trap : INT
docker compose up
exec "$SHELL"
`;

/**
 * Follows each run of the container of the service $1 from its start, which `docker attach` alone would
 * miss. A container that reads stdin gets the keyboard too. Ctrl-C never reaches the container.
 */
export const WATCH = String.raw`
trap "exec \"\$SHELL\"" INT
note() { printf "\033[2m-- %s\033[0m\n" "$1"; }
latest_run() {
  for id in $(docker compose ps --all --quiet -- "$1"); do
    docker inspect "$id" --format "{{index .Config.Labels \"com.docker.compose.oneoff\"}} {{.Name}} {{.State.StartedAt}} {{.Config.OpenStdin}}"
  done | grep "^False " | grep -v " 0001-" | sort | head -n 1
}
state() { docker inspect "$name" --format "{{.State.Status}} {{.State.StartedAt}}" 2>/dev/null; }
service=$1 seen=
note "waiting for $service; Ctrl-C gives a shell"
while :; do
  run=$(latest_run "$service" 2>/dev/null)
  if [ -z "$run" ] || [ "$run" = "$seen" ]; then sleep 1; continue; fi
  seen=$run && set -- $run && name=$(basename "$2")
  note "attached to $name"
  if [ "$4" = true ]; then
    docker logs --since "$3" "$name"
    [ "$(state)" != "running $3" ] || docker attach --sig-proxy=false --detach-keys ctrl-c "$name"
    [ "$(state)" != "running $3" ] || exec "$SHELL"
  else
    docker logs --follow --since "$3" "$name" || docker attach --no-stdin --sig-proxy=false "$name"
  fi
  note "$name stopped; waiting for it to start again"
done
`;
