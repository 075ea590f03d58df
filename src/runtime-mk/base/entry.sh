# Entering and leaving the shell code. head.sh describes the modes.

cmk::enter() {
  local cmk_mode=$1 cmk_function=${2%%/*}
  [[ $2 != */* ]] || set -- "$1" "$2" "${2#*/}" "${@:3}"
  shift 2
  case $cmk_mode in
    --run)
      set -eo pipefail +u
      cmk::adopt_options
      "$cmk_function" "$@"
      exit
      ;;
    --here)
      [[ $cmk_options != *x* ]] || set -x
      "$cmk_function" "$@"
      ;;
  esac
}

# A macro passes on the option `quiet` of its shell, exported or not, as `cmk_shell_quiet`. One in the environment
# wins. `quiet=$quiet` would not do: in bash 3.2 it undoes a `quiet=1` that the user wrote before the macro.
cmk::adopt_options() {
  local cmk_passed cmk_option
  for cmk_passed in ${!cmk_shell_*}; do
    cmk_option=${cmk_passed#cmk_shell_}
    [[ -n ${!cmk_option+set} ]] || export "$cmk_option=${!cmk_passed}"
    unset "$cmk_passed"
  done
}

# Defines a function of a later layer. The build writes the stubs that call this.
cmk::load() {
  # shellcheck source=/dev/null
  . "$cmk_runtime" --load "$1"
}

# cmk::fail MESSAGE [HINT]...: reports an error and exits.
cmk::fail() {
  log::error "$@"
  exit 1
}

# cmk::assign VARIABLE %s|%b TEXT: `printf -v` for text that may be empty, where bash 3.2 would assign the last text.
cmk::assign() {
  # shellcheck disable=SC2059
  printf -v "$1" "$2." "$3"
  eval "$1=\${$1%.}"
}

# cmk::defer COMMAND [ARG]...: runs it when this shell or subshell exits, however it does. Last in, first out.
# Before bash 5.1, a background job or a stage of a pipeline does so only if it is in parentheses.
cmk::defer() {
  local command
  if [[ ${cmk_deferred_level-} != "$BASH_SUBSHELL" ]]; then
    cmk_deferred_level=$BASH_SUBSHELL cmk_deferred=''
    [[ $cmk_mode != --here || $BASH_SUBSHELL != 0 ]] || eval "cmk::adopt_trap $(trap -p EXIT)"
    trap cmk::leave EXIT
    ((BASH_SUBSHELL == 0 || BASH_VERSINFO[0] > 4)) || cmk::exit_on_signals
  fi
  printf -v command '%q ' "$@"
  cmk_deferred="$command"$'\n'$cmk_deferred
}

# In an old bash, a subshell that a signal kills runs no EXIT trap.
cmk::exit_on_signals() {
  trap 'exit 129' HUP
  trap 'exit 130' INT
  trap 'exit 143' TERM
}

# cmk::adopt_trap trap -- COMMAND EXIT: keeps what the caller's shell had set.
cmk::adopt_trap() {
  cmk_deferred=${3-}
}

cmk::leave() {
  trap '' INT TERM HUP
  set +e
  eval "$cmk_deferred"
}
