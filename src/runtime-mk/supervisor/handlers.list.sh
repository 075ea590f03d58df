# The list of handlers. make writes the program's to one file, and recipes add to another.

handlers::run_listed() {
  local listed=${CMK_AT_EXIT_TARGETS-} reported=$CMK_SUPERVISOR_STATE.handlers added=$CMK_SUPERVISOR_STATE.added targets=() goal
  if [[ -O $reported ]]; then
    listed=$(<"$reported")
    rm -f "$reported"
  fi
  [[ $listed != *[![:space:]]* ]] || read -r -d '' -a targets <<<"$listed" || true
  if [[ -O $added ]]; then
    while IFS= read -r -d '' goal; do targets=("$goal" "${targets[@]}"); done <"$added"
    rm -f "$added"
  fi
  ((${#targets[@]} == 0)) || CMK_EXITING=$$ supervisor::make -k -j1 "${targets[@]}"
}

# handlers::are_taken_from PID: whether that make is the supervisor's own, and the handlers are yet to run.
handlers::are_taken_from() {
  [[ ${CMK_EXITING-} != "${CMK_SUPERVISOR_PID-}" ]] && process::table | grep "^ *$1  *${CMK_SUPERVISOR_PID-} " >/dev/null
}

# handlers::add TARGET: called from a recipe. It runs before those that are there already.
handlers::add() {
  printf '%s\0' "$1" >>"$CMK_SUPERVISOR_STATE.added"
}
