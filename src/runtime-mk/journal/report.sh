# Telling the user what the journal holds.

# journal::report STATUS MAKE...: shows the failures below this shell, and sets STATUS to that of the first command
# among them, if any. MAKE is the program, which is asked for its prerequisites if a goal led to another target.
journal::report() {
  local cmk_text cmk_command
  [[ -s ${CMK_JOURNAL-} ]] || return 0
  printf -v cmk_command '%q ' "${@:2}"
  cmk_text=$(CMK_JOURNAL_ASK="$cmk_command -pq .cmk.always </dev/null 2>/dev/null" journal::failures "$CMK_JOURNAL") || return 0
  journal::forget
  [[ -n $cmk_text ]] || return 0
  cmk::assign "$1" "${cmk_text%%$'\n'*}"
  log::write 2 "${cmk_text#*$'\n'}"$'\n'
}

journal::summarise() {
  local colours=''
  [[ -s ${CMK_JOURNAL-} ]] || return 0
  ! log::colours 2 || colours=1
  CMK_JOURNAL_COLOURS=$colours journal::table "$CMK_JOURNAL" >&2 || true
}
