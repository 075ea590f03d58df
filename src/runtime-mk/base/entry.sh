# Entering and leaving the shell code. head.sh describes the modes.

cmk::enter() {
  local cmk_mode=$1 cmk_function=${2%%/*}
  [[ $2 != */* ]] || set -- "$1" "$2" "${2#*/}" "${@:3}"
  shift 2
  case $cmk_mode in
    --run)
      set -eo pipefail +u
      "$cmk_function" "$@"
      exit
      ;;
    --here)
      [[ $cmk_options != *x* ]] || set -x
      "$cmk_function" "$@"
      ;;
  esac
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

# cmk::defer COMMAND [ARG]...: runs it when this shell or subshell exits, however it does. Last in, first out.
cmk::defer() {
  local command
  if [[ ${cmk_deferred_level-} != "$BASH_SUBSHELL" ]]; then
    cmk_deferred_level=$BASH_SUBSHELL cmk_deferred=''
    [[ $cmk_mode != --here || $BASH_SUBSHELL != 0 ]] || eval "cmk::adopt_trap $(trap -p EXIT)"
    trap cmk::leave EXIT
  fi
  printf -v command '%q ' "$@"
  cmk_deferred="$command"$'\n'$cmk_deferred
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
