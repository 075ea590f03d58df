# supervisor::advise STATUS: runs what a make left with cmk.after_failure, if the run has failed.
supervisor::advise() {
  local advice
  advice=$(<"$CMK_SUPERVISOR_STATE.advice")
  rm -f "$CMK_SUPERVISOR_STATE.advice"
  (($1 == 0)) || supervisor::is_ending || (supervisor::leave && eval "$advice") </dev/null || true
}
