# flux::listed_goals LIST: sets `parts` from the list, else from `targets`.
flux::listed_goals() {
  [[ -n $1 ]] || flux::require targets 'targets=A,B before make, or /A,B after the target'
  flux::goals , "${1:-${targets//[[:space:]]/,}}"
}

flux::mux() {
  local parts
  flux::listed_goals "$1"
  flux::side_by_side "${#parts[@]}"
}

flux::parallel() {
  local parts
  flux::goals , "$1"
  flux::own_jobs "${#parts[@]}"
  flux::side_by_side "$jobs"
}

# flux::side_by_side LIMIT: runs all of `parts`.
flux::side_by_side() {
  local goal
  pool::open
  for goal in "${parts[@]}"; do
    pool::shrink "$1" || true
    pool::start program::target "$goal" </dev/null
  done
  pool::shrink 1
}

flux::fork() {
  local parts
  flux::listed_goals "${1-}"
  process::guard flux::tee program::target "${parts[@]}" 9>&1
}

flux::fork_shell() {
  local parts
  flux::require cmds "cmds='COMMAND,COMMAND' make flux.sh.tee"
  flux::split , "$cmds"
  process::guard flux::tee flux::shell "${parts[@]}" 9>&1
}

# flux::tee RUNNER BRANCH...: a tee for each branch. The branches write to descriptor 9.
flux::tee() {
  if (($# == 1)); then
    cat
  else
    { tee /dev/fd/8 | (flux::drained "$1" "$2") >&9 8>&- 9>&-; } 8>&1 | flux::tee "$1" "${@:3}"
  fi
}

# A branch that stopped reading would end its tee, and so cut the others short.
flux::drained() {
  local status=0
  "$@" || status=$?
  cat >/dev/null
  return "$status"
}
