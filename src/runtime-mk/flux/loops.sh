# Running a target again and again.
#
# cmk_loop_frame  the scratch folder in which flux::redraw gathers a screen

# flux::retry N/T DEFAULT_INTERVAL
flux::retry() {
  local tries goal try
  words::unpack flux.retry/N/T "$1" tries goal
  flux::check_count 'the number of tries' "$tries" 1
  flux::own_interval "$2"
  for ((try = 1; try < tries; try++)); do
    ! flux::attempt "$goal" || return 0
    journal::forget
    log::info flux.retry "$goal failed (try $try of $tries), trying again in ${interval-}s"
    flux::pause
  done
  program::target "$goal"
}

flux::repeat() {
  local runs goal run
  words::unpack flux.loop/N/T "$1" runs goal
  flux::check_count 'the number of runs' "$runs" 0
  flux::own_interval 1
  for ((run = 0; run < runs; run++)); do
    ((run == 0)) || flux::pause
    program::target "$goal" >/dev/null
  done
}

flux::until() {
  flux::own_interval 1
  ! flux::attempt "$1" || return 0
  log::info flux.loop.until "waiting for $1"
  while flux::pause; do ! flux::attempt "$1" || return 0; done
}

# flux::forever COMMAND... TARGET
flux::forever() {
  program::check_goal "${!#}"
  flux::own_interval 1
  while true; do
    "$@" || true
    flux::pause
  done
}

# One run of an endless loop, which shows a failure and goes on, unless its reader has left.
flux::round() {
  ! flux::attempt "$1" || return 0
  ! flux::lost_reader || exit 141
  flux::report
  return 1
}

# The screen is cleared only when the next output is ready, so that it does not flicker.
flux::redraw() {
  if [[ ! -t 1 ]]; then
    flux::round "$1"
    return
  fi
  [[ -n ${cmk_loop_frame-} ]] || temp::private cmk_loop_frame || exit
  : >"$cmk_loop_frame/output"
  flux::round "$1" >>"$cmk_loop_frame/output" 2>&1
  printf '\033[H\033[2JEvery %ss: %s\n\n' "${interval-}" "$1"
  cat "$cmk_loop_frame/output"
}

flux::pause() {
  [[ ${interval-} == 0 ]] || process::guard sleep "${interval-}" || exit
}
