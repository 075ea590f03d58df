# What `./compose.mk` and a bundle do with their command line.

supervisor::main() {
  case ${1-} in
    'mk.interpret!') interpreter::compile "$0" "${@:2}" ;;
    mk.interpret) interpreter::read "$0" "${@:2}" ;;
    mk.interpret/?*) interpreter::read "$0" "${1#*/}" "${@:2}" ;;
  esac
  ! supervisor::has_guest || supervisor::run "$0" probe -f "$0" -- "$@"
  supervisor::builtin "$@"
  supervisor::run "$0" no -f "$0" -- "$@"
}

# Whether a program follows the runtime in this file.
supervisor::has_guest() {
  [[ $(tail -n 1 "$cmk_runtime") != '# End of compose.mk.' ]]
}

# Commands that take the rest of the command line. Returns if this one is an ordinary target after all.
supervisor::builtin() {
  case ${1-} in
    jq | yq) tool::run "$@" ;;
    yq.run) tool::run yq "${@:2}" ;;
    jb | jb.pipe) supervisor::jb "${@:2}" ;;
    loadf | compose.loadf) services::load_file "${@:2}" ;;
    *) return 0 ;;
  esac
  exit
}

supervisor::jb() {
  if (($#)); then json::object "$@"; else json::object_from_words; fi
}
