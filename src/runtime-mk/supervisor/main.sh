# What `./compose.mk` and a bundle do with their command line.

supervisor::main() {
  case ${1-} in
    'mk.interpret!')
      type -P cmk >/dev/null || cmk::fail "${2-this program} is written in CMK, and cmk is not on PATH" \
        'install it from its repository: npm install --global PATH_OR_GIT_URL'
      exec cmk exec "${@:2}"
      ;;
    mk.interpret)
      [[ -f ${2-} ]] || cmk::fail "mk.interpret needs a makefile, and '${2-}' is not one"
      supervisor::run "$2" probe -f "$0" -f "$2" -- "${@:3}"
      ;;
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
  case ${1-}:$# in
    jq:* | yq:*) tool::run "$@" ;;
    jb:1) json::object_from_words ;;
    jb:*) json::object "${@:2}" ;;
    loadf:*) services::load_file "${@:2}" ;;
    *) return 0 ;;
  esac
  exit
}
