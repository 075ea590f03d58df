# The targets that run when the supervisor's make has ended: CMK_AT_EXIT_TARGETS, and those that recipes add.

handlers::run() {
  [[ -n ${CMK_AT_EXIT_TARGETS-} || -O $CMK_SUPERVISOR_STATE.handlers || -O $CMK_SUPERVISOR_STATE.added ]] || return 0
  handlers::run_listed
}
