# Inline images: `compose.mk:NAME`, from `define Dockerfile.NAME`.

# image::ensure IMAGE: if it is an inline image, builds it unless it is current.
image::ensure() {
  local dockerfile
  engine::require
  [[ $1 == compose.mk:* ]] && ! image::is_ensured "$1" || return 0
  if image::write_define dockerfile "${1#*:}" 2>/dev/null; then
    image::refresh "$1" "$dockerfile" "$CMK_WORKDIR" ''
  elif ! image::exists "$1"; then
    engine::diagnose
    cmk::fail "there is no image $1, and no define Dockerfile.${1#*:} to build it from"
  fi
}

# image::ensure_if_block IMAGE: the same, where an image of that name may also be a service's.
image::ensure_if_block() {
  local dockerfile
  [[ $1 != compose.mk:* ]] || ! image::write_define dockerfile "${1#*:}" 2>/dev/null || image::refresh "$1" "$dockerfile" "$CMK_WORKDIR" ''
}

# image::ensure_define NAME IMAGE [FORCE]: the image may be empty, for the usual one.
image::ensure_define() {
  local dockerfile
  engine::require
  image::write_define dockerfile "${1#Dockerfile.}"
  image::refresh "${2:-compose.mk:${1#Dockerfile.}}" "$dockerfile" "$CMK_WORKDIR" "${3-}"
}

# image::build_define NAME [IMAGE]: the same, and afresh under force=1.
image::build_define() {
  image::ensure_define "$1" "${2-}" "${force-}"
}

# image::write_define VARIABLE NAME: writes its Dockerfile outside the build context, whose cache that would spoil.
image::write_define() {
  local cmk_file cmk_text cmk_alpine=${ALPINE_VERSION-}
  program::is_known && engine::scratch cmk_file || return
  cmk_file+=/Dockerfile.$2
  cmk::assign "$1" "$cmk_file"
  define::write "Dockerfile.$2" "$cmk_file" || return
  cmk_text=$(<"$cmk_file")
  [[ $cmk_text == *'$'* ]] || return 0
  [[ $cmk_text == *'{ALPINE_VERSION'[:-]* ]] || cmk_alpine=$(image::alpine_version)
  cmk_text=$(ALPINE_VERSION=$cmk_alpine image::bases <"$cmk_file") && printf '%s\n' "$cmk_text" >"$cmk_file"
}

image::has_define() {
  define::write "Dockerfile.$1" /dev/null 2>/dev/null
}

image::alpine_version() {
  echo "${ALPINE_VERSION:-3.21.2}"
}
