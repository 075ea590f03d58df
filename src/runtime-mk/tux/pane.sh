# What runs in a pane.

# tux::say_run PANE TARGET: the commands that start the target there.
tux::say_run() {
  local title=${2%%=*}
  tux::say respawn-pane -k -t "$1" "$BASH" "$CMK_RUNTIME" --run tux::pane "${2#*=}" "$title"
  tux::say_title "$1" "${title:-shell}"
}

# A title is read as a format, but the value of an option within one is not.
tux::say_title() {
  tux::say set-option -p -t "$1" -- @cmk_title "$2"
  tux::say select-pane -t "$1" -T '#{@cmk_title}'
}

# tux::pane [TARGET TITLE]: runs the target, then a shell. However the pane is closed, this process alone gets
# SIGHUP, and it ends all that the pane started.
tux::pane() {
  local status=0
  trap : INT QUIT
  cmk::defer kill -s TERM 0
  if [[ -n ${1-} ]]; then
    program::target "$1" || status=$?
    tux::report_end "$2" "$status"
  fi
  unset MAKEFLAGS MAKEOVERRIDES
  cmk::defer tux::end_shell "$SECONDS"
  "${SHELL:-bash}"
}

# tux::end_shell STARTED: a new shell is left to finish its start-up files, which may hold a lock.
# shellcheck disable=SC2046
tux::end_shell() {
  ((SECONDS - $1 > 3)) || process::await 2 $(process::descendants $$ | sed 1q)
  process::end TERM $(process::descendants $$)
}

tux::report_end() {
  local outcome=$'\033[32m✔\033[0m \033[2m'"$1 is done"
  (($2 == 0)) || outcome=$'\033[31m✘\033[0m \033[2m'"$1 ended with status $2"
  # A full-screen program that was cut short leaves the terminal raw.
  stty sane || true
  log::write 2 "$outcome"$'\033[0m\n'
}

# tux::pane_pids OPTION...: the options are those of list-panes.
tux::pane_pids() {
  tux::tmux list-panes "$@" -F '#{pane_pid}' 2>/dev/null || true
}

# tux::await_panes PID...: closed panes take a moment to stop their containers.
tux::await_panes() {
  process::await $((${CMK_GRACE_SECONDS:-10} + 5)) "$@" || true
}
