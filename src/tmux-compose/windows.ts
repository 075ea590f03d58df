// What runs in the windows, as POSIX shell. Ctrl-C ends each, and leaves a shell below its output.

export const UP = `
trap : INT
docker compose up
exec "$SHELL"
`;

/**
 * Follows each run of the container of the service $1 through its log, since `docker attach` alone would miss
 * the first lines. A container that reads stdin gets the keyboard too. Ctrl-C never reaches the container.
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
service=$1 seen= since=1
note "waiting for $service; Ctrl-C gives a shell"
while :; do
  run=$(latest_run "$service" 2>/dev/null)
  if [ -z "$run" ] || [ "$run" = "$seen" ]; then sleep 1; continue; fi
  seen=$run && set -- $run && name=$(basename "$2")
  note "attached to $name"
  if [ "$4" = true ]; then
    docker logs --tail 2000 --since "$since" "$name"
    [ "$(state)" != "running $3" ] || docker attach --sig-proxy=false --detach-keys ctrl-c "$name"
    [ "$(state)" != "running $3" ] || exec "$SHELL"
  else
    docker logs --tail 2000 --since "$since" --follow "$name" || docker attach --no-stdin --sig-proxy=false "$name"
  fi
  since=$(docker inspect "$name" --format "{{.State.FinishedAt}}" 2>/dev/null) || since=1
  note "$name stopped; waiting for it to start again"
done
`;
