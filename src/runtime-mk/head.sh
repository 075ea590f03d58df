# shellcheck disable=SC2034
# The first lines that bash reads. It gets here in one of four ways:
#   compose.mk ARG...                     as a program: the supervisor
#   [.] compose.mk --run FUNCTION ARG...  one function, in strict mode, and then the shell exits
#   . compose.mk --here FUNCTION ARG...   one function, in the caller's shell
#   . compose.mk --load FUNCTION          only its definition
{ cmk_options=$- && set +x; } 2>/dev/null
cmk_runtime=${BASH_SOURCE[0]}
[[ $cmk_runtime == /* ]] || cmk_runtime=$PWD/$cmk_runtime
case ${1-} in
  --run | --here | --load) ;;
  *) set -- --run supervisor::main "$@" ;;
esac
