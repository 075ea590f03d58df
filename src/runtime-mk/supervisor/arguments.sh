# Sorting the supervisor's command line.

# supervisor::read_arguments COMMAND GOALS MISREAD LINE ARG...: adds options and assignments to the array COMMAND, and
# exports what command-line.mk reads. MISREAD gets a goal such as `deploy/a=b`, which make would take for a variable.
supervisor::read_arguments() {
  local cmk_command=$1 cmk_goals=$2 cmk_misread=$3 cmk_line=$4
  shift 4
  export MAKE_CLI="$cmk_line${*:+ $*}" MAKE_CLI_EXTRA='' CMK_ARGS='' CMK_CLI_WORDS=' '
  (($# == 0)) || printf -v CMK_CLI_WORDS '%q ' "$@"
  # Under another make, this one would announce its folder on stdout before it read the runtime's flags.
  cmk::append "$cmk_command" --no-print-directory
  while (($#)); do
    case $1 in
      --) MAKE_CLI_EXTRA=${*:2} && cli::keep_arguments "${@:2}" && return ;;
      -*) supervisor::read_option "$cmk_command" "$@" || shift ;;
      # These change the program, so every make of this run needs them.
      mk.include/* | mk.let/*) cmk::append "$cmk_command" "$1" ;;
      *=*)
        if [[ ${1%%=*} != */* || ${CMK_SUPERVISOR-} == 0 ]]; then
          cmk::append "$cmk_command" "$1"
        elif [[ -z ${!cmk_misread} ]]; then
          cmk::assign "$cmk_misread" "$1"
        fi
        ;;
      *) [[ -n ${!cmk_misread} ]] || cmk::append "$cmk_goals" "$1" ;;
    esac
    shift
  done
}
