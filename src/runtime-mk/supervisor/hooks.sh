# `T.pre` and `T.post`, around a target T that is named on the command line.

# Runs the goals in one make, or in several where a hook has to come between them.
supervisor::run_goals() {
  if [[ $hooks == no || ${CMK_DISABLE_HOOKS-} == 1 || ${#goals[@]} == 0 || ${goals[0]} == help ]]; then
    supervisor::make "${goals[@]}"
    return
  fi
  local goal waiting=() known failed=0
  known=$'\n'$(supervisor::list_hooks)$'\n'
  for goal in "${goals[@]}"; do
    if ! supervisor::has_hook pre post; then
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
  ! supervisor::has_hook pre || supervisor::make "$goal.pre" || return
  supervisor::make "$goal" || return
  ! supervisor::has_hook post || supervisor::make "$goal.post"
}

supervisor::has_hook() {
  local when
  for when; do [[ $known != *$'\n'"$goal.$when"$'\n'* ]] || return 0; done
  return 1
}

# supervisor::keep_going STATUS: notes a failure, and succeeds if -k says to go on after it.
supervisor::keep_going() {
  local option flag='^(-[a-zA-Z]*k[a-zA-Z0-9]*|--keep-going)$'
  failed=$1
  for option in "${options[@]}"; do [[ -n $signal || ! $option =~ $flag ]] || return 0; done
  return "$1"
}

# Asks make, so that rules from includes and $(eval) count.
supervisor::list_hooks() {
  LC_ALL=C "${make[@]}" "${options[@]}" -pq .cmk.always </dev/null 2>/dev/null |
    awk '/^# Files/ { files = 1 }
      files && previous != "# Not a target:" && match($0, /^[^#\t:][^:]*\.(pre|post):/) { print substr($0, 1, RLENGTH - 1) }
      { previous = $0 }' || true
}
