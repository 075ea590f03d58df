# Outside tools come from the host, else from an image.

tool::on_host() {
  type -P "$1" >/dev/null
}

# tool::run TOOL ARG...
tool::run() {
  assert::tool "$1"
  "$@"
}
