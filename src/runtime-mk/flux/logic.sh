flux::negate() {
  ! flux::attempt "$1" || cmk::fail "flux.negate: $1 succeeded"
}

flux::apply() {
  local argument=''
  [[ $1 != *,* ]] || argument=${1#*,}
  program::check_goal "${1%%,*}"
  program::target "${1%%,*}${argument:+/$argument}"
}

# flux::and SEPARATOR LIST
flux::and() {
  local parts goal
  flux::goals parts "$@"
  for goal in "${parts[@]}"; do program::target "$goal"; done
}

flux::or() {
  local parts goal complaints=''
  flux::goals parts , "$1"
  for goal in "${parts[@]}"; do
    ! flux::attempt "$goal" || return 0
    flux::keep_complaints complaints
  done
  printf %s "$complaints" >&2
  return 1
}

# flux::branch USAGE TEXT NAME...: the names give the order of `condition`, `on_true` and `on_false`.
flux::branch() {
  local condition on_true='' on_false='' chosen
  words::unpack "$@"
  if flux::attempt "$condition"; then chosen=$on_true; else chosen=$on_false; fi
  ! journal::has_records || journal::forget
  [[ -z $chosen ]] || program::target "$chosen"
}
