# `T.pre` and `T.post`, around a target T that is named on the command line.
#
# cmk_hooks_facts  the lines that hooks::probe printed, with a newline at each end

# hooks::run GOAL...
hooks::run() {
  cmk_hooks_facts=$'\n'$(hooks::probe)$'\n'
  # The runtime's `help` takes the other goals for names.
  if hooks::found no-hooks || { [[ $1 == help ]] && ! hooks::found help; }; then
    supervisor::make "$@"
  elif hooks::found parallel keep-going; then
    hooks::run_apart "$@"
  else
    hooks::run_together "$@"
  fi
}

# One make takes its goals in order and stops at a failure, and it runs what they share only once.
hooks::run_together() {
  local goal all=()
  for goal; do
    ! hooks::found "$goal.pre" || all+=("$goal.pre")
    all+=("$goal")
    ! hooks::found "$goal.post" || all+=("$goal.post")
  done
  supervisor::make "${all[@]}"
}

# Under -j or -k, only the end of a make keeps a hook from running too early.
hooks::run_apart() {
  local goal waiting=() failed=0
  for goal; do
    if ! hooks::found "$goal.pre" "$goal.post"; then
      waiting+=("$goal")
      continue
    fi
    ((${#waiting[@]} == 0)) || supervisor::make "${waiting[@]}" || hooks::keep_going failed $? || return
    waiting=()
    hooks::run_one "$goal" || hooks::keep_going failed $? || return
  done
  ((${#waiting[@]} == 0)) || supervisor::make "${waiting[@]}" || return
  return "$failed"
}

hooks::run_one() {
  ! hooks::found "$1.pre" || supervisor::make "$1.pre" || return
  supervisor::make "$1" || return
  ! hooks::found "$1.post" || supervisor::make "$1.post"
}

# hooks::keep_going VARIABLE STATUS: notes a failure, and succeeds if -k says to go on after it.
hooks::keep_going() {
  cmk::assign "$1" "$2"
  ! supervisor::is_ending && hooks::found keep-going || return "$2"
}

# hooks::found LINE...: whether the probe printed any of them.
hooks::found() {
  local line
  for line; do [[ $cmk_hooks_facts != *$'\n'"$line"$'\n'* ]] || return 0; done
  return 1
}

# Asks make, so that includes, $(eval) and the program's own settings count.
hooks::probe() {
  supervisor::ask -pq .cmk.always | hooks::facts || true
}
