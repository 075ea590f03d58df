# Running a command so that it does not outlive this shell.
#
# cmk_guard_level   the subshell that has deferred the check
# cmk_guard_active  not empty while a command runs

# Runs a command in the foreground. make passes SIGTERM to the recipe's shell alone; this passes it on.
process::guard() {
  local cmk_status=0
  if [[ ${cmk_guard_level-} != "$BASH_SUBSHELL" ]]; then
    cmk_guard_level=$BASH_SUBSHELL
    cmk::defer process::end_guarded
  fi
  cmk_guard_active=1
  # On the left of `||`, a `set -e` of the command's own would have no effect.
  if [[ $- == *e* ]]; then
    "$@" || cmk_status=$?
  else
    "$@"
    cmk_status=$?
  fi
  cmk_guard_active=''
  return "$cmk_status"
}

process::end_guarded() {
  [[ -n $cmk_guard_active ]] || return 0
  local self=${BASHPID:-$(exec sh -c 'echo $PPID')}
  # They may have had the signal too, and be about to clean up.
  sleep 0.1
  # shellcheck disable=SC2046
  process::end TERM $(process::descendants "$self")
} 2>/dev/null

# process::shell TEXT: runs the user's shell text.
process::shell() {
  process::guard bash -c "$1"
}
