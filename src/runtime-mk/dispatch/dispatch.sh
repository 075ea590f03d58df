# Running a target of this program in a container.

# dispatch::target TARGET DESCRIPTION...: the current folder is the program's.
dispatch::target() {
  local target=$1 box=("${@:2}") name=cmk-$$-$RANDOM$RANDOM runtime=${CMK_RUNTIME#"$CMK_WORKDIR"/}
  local place folder make check status=0
  program::check_goal "$target"
  program::command make
  keywords::value place image "${box[@]}" || keywords::value place service "${box[@]}"
  log::info "$place" "$target"

  dispatch::describe_run box
  if keywords::value folder folder "${box[@]}"; then
    box+=("start=$folder")
    dispatch::describe_files box
  fi
  box+=(end={bash,"$runtime",--run,supervisor::end_served,"$name"})
  check=$(declare -f dispatch::check)
  container::run "${box[@]}" "name=$name" entrypoint=sh interrupts=1 -- \
    -c "${check#*\(\)}" "$place" "$runtime" --run supervisor::serve "$name" make "${make[@]:1}" "$target" || status=$?
  ((status == 0 || status == 2)) || dispatch::diagnose "$place" "$name"
  return "$status"
}

# dispatch::describe_run ARRAY: adds what a make inside has to know of this run.
dispatch::describe_run() {
  local cmk_names=()
  supervisor::hand_over cmk_names
  cmk::append "$1" "env=${cmk_names[*]}"
}

# dispatch::describe_files ARRAY: adds the program's files, in case they lie outside the working directory.
dispatch::describe_files() {
  local cmk_files
  program::files cmk_files
  cmk::append "$1" "${cmk_files[@]/#/lend=}"
}

# Its body runs in the container's sh, where $0 is the image or service and $1 is the runtime.
dispatch::check() {
  lacks=''
  for tool in make bash; do command -v "$tool" >/dev/null || lacks="${lacks:+$lacks and }$tool"; done
  if [ -n "$lacks" ]; then
    printf 'compose.mk: error: %s cannot run a target without %s\n  hint: install %s in its image\n' "$0" "$lacks" "$lacks" >&2
  elif [ ! -e "$1" ]; then
    printf 'compose.mk: error: %s cannot see %s: it does not mount the working directory\n' "$0" "$1" >&2
    # shellcheck disable=SC2016
    echo '  hint: give it  volumes: ["${PWD}:/workspace"]' >&2
  else
    exec bash "$@"
  fi
  exit 2
}

# dispatch::diagnose PLACE NAME
dispatch::diagnose() {
  local events
  # docker rounds down to whole seconds, so asking until now would miss this second's events.
  events=$(docker events --since 1h --until=-1s --filter "container=$2" --format '{{.Action}}' 2>/dev/null) || return 0
  [[ $events != *create* || $events == *start* ]] ||
    log::error "$1 did not start" 'to run a target, an image needs sh, bash and make'
}
