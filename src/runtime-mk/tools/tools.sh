# Outside tools come from the host, else from an image.

# tool::available TOOL: whether tool::run would work, for callers that can do without. It may fetch the image.
tool::available() {
  cmk::has "$1" || fallback::obtain "$1"
}

# tool::run TOOL ARG...
tool::run() {
  if cmk::has "$1"; then "$@"; else fallback::run "$@"; fi
}

# tool::filter jq|yq [ARG]...
tool::filter() {
  (($# > 1)) || set -- "$1" .
  tool::run "$@"
}
