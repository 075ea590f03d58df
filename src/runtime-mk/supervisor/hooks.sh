# `T.pre` and `T.post`, around a target T that is named on the command line.

supervisor::run_goals() {
  local facts=''
  if [[ $hooks != no && ${CMK_DISABLE_HOOKS-} != 1 && ${#goals[@]} != 0 ]]; then
    facts=$'\n'$(supervisor::probe)$'\n'
  fi
  # The runtime's `help` takes the other goals for names.
  [[ ${goals[0]-} != help ]] || supervisor::found help || facts=''
  if [[ -z $facts ]] || supervisor::found no-hooks; then
    supervisor::make "${goals[@]}"
  elif supervisor::found parallel keep-going; then
    supervisor::run_apart
  else
    supervisor::run_together
  fi
}

# One make takes its goals in order and stops at a failure, and it runs what they share only once.
supervisor::run_together() {
  local goal all=()
  for goal in "${goals[@]}"; do
    ! supervisor::found "$goal.pre" || all+=("$goal.pre")
    all+=("$goal")
    ! supervisor::found "$goal.post" || all+=("$goal.post")
  done
  supervisor::make "${all[@]}"
}

# Under -j or -k, only the end of a make keeps a hook from running too early.
supervisor::run_apart() {
  local goal waiting=() failed=0
  for goal in "${goals[@]}"; do
    if ! supervisor::found "$goal.pre" "$goal.post"; then
      waiting+=("$goal")
      continue
    fi
    ((${#waiting[@]} == 0)) || supervisor::make "${waiting[@]}" || supervisor::keep_going $? || return
    waiting=()
    supervisor::run_hooked || supervisor::keep_going $? || return
  done
  ((${#waiting[@]} == 0)) || supervisor::make "${waiting[@]}" || return
  return "$failed"
}

supervisor::run_hooked() {
  ! supervisor::found "$goal.pre" || supervisor::make "$goal.pre" || return
  supervisor::make "$goal" || return
  ! supervisor::found "$goal.post" || supervisor::make "$goal.post"
}

# supervisor::keep_going STATUS: notes a failure, and succeeds if -k says to go on after it.
supervisor::keep_going() {
  failed=$1
  [[ -z $signal ]] && supervisor::found keep-going || return "$1"
}

# supervisor::found LINE...: whether the probe printed any of them.
supervisor::found() {
  local line
  for line; do [[ $facts != *$'\n'"$line"$'\n'* ]] || return 0; done
  return 1
}

# Prints the names of the hooks and of the program's own `help`, and `parallel`, `keep-going` and `no-hooks` where
# they hold. It asks make, so that includes, $(eval) and the program's own settings count.
supervisor::probe() {
  LC_ALL=C "${make[@]}" "${options[@]}" -pq .cmk.always </dev/null 2>/dev/null |
    awk '/^# Files/ { files = 1 }
      !files && /^CMK_DISABLE_HOOKS :?= 1$/ { print "no-hooks" }
      !files && /^MAKEFLAGS :?= / { if ($3 ~ /^[a-zA-Z]*k/) print "keep-going"; if (/ -j([ 02-9]|1[0-9]|$)| --shuffle/) print "parallel" }
      files && previous != "# Not a target:" && match($0, /^([^#\t:][^:]*\.(pre|post)|help):/) { print substr($0, 1, RLENGTH - 1) }
      { previous = $0 }' || true
}
