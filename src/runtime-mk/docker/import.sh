# The targets of an imported image.

# imported::image IMAGE stock|file|def SOURCE [KEYWORD]... -- VERB [TARGET]
imported::image() {
  while [[ $4 != -- ]]; do
    imported::takes "${4%%=*}" || cmk::fail "docker.import has no keyword '${4%%=*}'"
    export "${4?}"
    set -- "${@:1:3}" "${@:5}"
  done
  set -- "${@:1:3}" "${@:5}"
  case $4:$2 in
    build:def) image::build_define "$3" "$1" ;;
    build:file) image::build_file "$3" "$1" ;;
    build:stock) image::ensure "$1" && { image::exists "$1" || engine::docker pull "$1" >&2; } ;;
    clean:stock) log::info "$1" 'was not built here, so it stays' ;;
    clean:*) image::remove "$1" ;;
    *:def) image::ensure_define "$3" "$1" ;;
    *:file) image::ensure_file "$3" "$1" ;;
  esac
  case $4 in
    run) docker::run "$1" ;;
    shell) docker::shell "$1" ;;
    dispatch) docker::dispatch "$5" "$1" ;;
  esac
}

imported::takes() {
  case $1 in
    entrypoint | cmd | env | user | tty | socket | net | hostname | docker_args | quiet | force) ;;
    *) return 1 ;;
  esac
}
