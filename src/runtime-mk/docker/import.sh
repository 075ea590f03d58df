# shellcheck disable=SC2034
# The targets of an imported image.

# imported::image IMAGE stock|file|def SOURCE VERB [TARGET]
imported::image() {
  case $4:$2 in
    build:def) imported::define "$1" "$3" ;;
    build:file) image::build_file "$3" "$1" ;;
    build:stock) image::ensure "$1" && { image::exists "$1" || engine::docker pull "$1" >&2; } ;;
    clean:stock) log::info "$1" 'was not built here, so it stays' ;;
    clean:*) image::remove "$1" ;;
    *) imported::refresh "$@" ;;
  esac
  case $4 in
    run) docker::run "$1" ;;
    shell) docker::shell "$1" ;;
    dispatch) docker::dispatch "$5" "$1" ;;
  esac
}

imported::define() {
  local tag=$1
  image::build_define "$2"
}

imported::refresh() {
  local force='' cmk_dockerfile cmk_context
  case $2 in
    def) imported::define "$1" "$3" ;;
    file)
      image::locate "$3"
      image::refresh "$1" "$cmk_dockerfile" "$cmk_context"
      ;;
  esac
}
