flux::timer() {
  local status=0 started now outcome=failed elapsed
  program::own label
  flux::clock started
  program::target "$1" || status=$?
  flux::clock now
  ((status)) || outcome=finished
  printf -v elapsed '%d.%02ds' $(((now - started) / 100)) $(((now - started) % 100))
  log::info flux.timer "${label:-$1 $outcome in} $elapsed"
  return "$status"
}

# flux::clock VARIABLE: sets it to hundredths of a second. Before bash 5, it moves in whole seconds.
flux::clock() {
  local microseconds=${EPOCHREALTIME:-${SECONDS}000000}
  printf -v "$1" %d $((10#${microseconds//[.,]/} / 10000))
}

flux::timeout() {
  local seconds goal
  words::unpack flux.timeout/SECONDS/T "$1" seconds goal
  flux::limit "$seconds" flux::stoppable "$goal"
}

flux::timeout_shell() {
  program::require cmd "cmd='SHELL TEXT' timeout=SECONDS make flux.timeout.sh"
  program::own timeout
  flux::limit "${timeout:-5}" process::shell "${cmd-}"
}

# make's complaint is shown if the target fails, and lost with this job if time runs out.
flux::stoppable() {
  flux::hushed "$1" || { flux::complain && return 2; }
}

# flux::limit SECONDS RUNNER WHAT
flux::limit() {
  local seconds=$1
  flux::check_seconds 'the time limit' "$seconds"
  # Before bash 4, read takes whole seconds only.
  [[ ${BASH_VERSINFO[0]} -ge 4 || $seconds != *.* ]] || seconds=$((10#0${seconds%.*} + 1))
  pool::open
  pool::start "$2" "$3"
  if pool::collect -t "$seconds"; then
    pool::shrink 1
    return
  fi
  pool::end
  log::info flux.timeout "stopped $3 after ${1}s"
}

flux::later() {
  local seconds goal
  words::unpack flux.apply.later/SECONDS/T "$1" seconds goal
  program::check_goal "$goal"
  flux::after "$seconds" program::target "$goal"
}

flux::later_shell() {
  program::require cmd "cmd='SHELL TEXT' make flux.apply.later.sh/SECONDS"
  flux::after "$1" process::shell "${cmd-}"
}

# flux::after SECONDS RUNNER WHAT
flux::after() {
  flux::check_seconds 'the delay' "$1"
  (
    trap - INT QUIT
    process::guard sleep "$1"
    "$2" "$3" || cmk::fail "flux.apply.later: $3 failed"
  ) &
}
