# What `./compose.mk`, a fork and a bundle do with their command line.

command::main() {
  case ${1-} in
    'mk.interpret!') interpreter::compile "$0" "${@:2}" ;;
    mk.interpret) interpreter::read "$0" "${@:2}" ;;
    mk.interpret/?*) interpreter::read "$0" "${1#*/}" "${@:2}" ;;
  esac
  ! program::is_in_runtime || supervisor::run "$0" probe -f "$0" -- "$@"
  # With no program that might have rules of these names, they need no make.
  case ${1-} in
    jq | yq) tool::run "$@" ;;
    yq.run) tool::run yq "${@:2}" ;;
    jb | jb.pipe) json::object_from_either "${@:2}" ;;
    loadf | compose.loadf) launch::with_compose_file "$0" "${@:2}" ;;
    *) supervisor::run "$0" no -f "$0" -- "$@" ;;
  esac
}
