# flux::listed_goals ARRAY LIST: from the list, else from `targets`.
flux::listed_goals() {
  local cmk_targets=${targets-}
  [[ -n $2 ]] || program::require targets 'targets=A,B before make, or /A,B after the target'
  flux::goals "$1" , "${2:-${cmk_targets//[[:space:]]/,}}"
}

flux::mux() {
  local parts
  flux::listed_goals parts "$1"
  flux::side_by_side "${#parts[@]}" "${parts[@]}"
}

flux::parallel() {
  local parts
  flux::goals parts , "$1"
  flux::own_jobs "${#parts[@]}"
  flux::side_by_side "${jobs-}" "${parts[@]}"
}

# flux::side_by_side LIMIT TARGET...
flux::side_by_side() {
  local goal
  pool::open
  for goal in "${@:2}"; do
    pool::shrink "$1" || true
    pool::start program::target "$goal" </dev/null
  done
  pool::shrink 1
}

flux::fork() {
  local parts
  flux::listed_goals parts "${1-}"
  process::guard flux::tee program::target "${parts[@]}" 9>&1
}

flux::fork_shell() {
  local parts
  program::require cmds "cmds='COMMAND,COMMAND' make flux.sh.tee"
  words::split parts , "${cmds-}"
  process::guard flux::tee process::shell "${parts[@]}" 9>&1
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
