# Cleaning up, however a shell ends.
#
# cmk_cleanup_commands  what is due, as shell text
# cmk_cleanup_level     the subshell that it belongs to

# cmk::defer COMMAND [ARG]...: runs it when this shell or subshell exits. Last in, first out.
# Before bash 5.1, a background job or a stage of a pipeline does so only if it is in parentheses.
cmk::defer() {
  local command
  if [[ ${cmk_cleanup_level-} != "$BASH_SUBSHELL" ]]; then
    cmk_cleanup_level=$BASH_SUBSHELL cmk_cleanup_commands=''
    [[ $CMK_ENTRY != --here || $BASH_SUBSHELL != 0 ]] || eval "cmk::adopt_trap $(trap -p EXIT)"
    trap cmk::leave EXIT
    ((BASH_SUBSHELL == 0 || BASH_VERSINFO[0] > 4)) || cmk::exit_on_signals
  fi
  printf -v command '%q ' "$@"
  cmk_cleanup_commands="$command"$'\n'$cmk_cleanup_commands
}

# In an old bash, a subshell that a signal kills runs no EXIT trap.
cmk::exit_on_signals() {
  trap 'exit 129' HUP
  trap 'exit 130' INT
  trap 'exit 143' TERM
}

# cmk::adopt_trap trap -- COMMAND EXIT: keeps what the caller's shell had set.
cmk::adopt_trap() {
  cmk_cleanup_commands=${3-}
}

cmk::leave() {
  trap '' INT TERM HUP
  set +e
  eval "$cmk_cleanup_commands"
}
