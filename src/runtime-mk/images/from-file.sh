# Images from a Dockerfile on disk, a folder that holds one, or a URL.

# image::build_file PATH IMAGE: always asks docker, since files that it copies may have changed.
image::build_file() {
  local dockerfile context digest
  [[ -n $2 ]] || cmk::fail "the image of $1 needs a name" 'set tag'
  image::locate dockerfile context "$1"
  image::digest_of digest "$2" "$dockerfile"
  image::build "$2" "$context" "${force-}" -f "$dockerfile" --label "cmk.source=$digest"
}

# image::ensure_file PATH IMAGE: builds it if the Dockerfile has changed.
image::ensure_file() {
  local dockerfile context
  image::locate dockerfile context "$1"
  image::refresh "$2" "$dockerfile" "$context" ''
}

# image::locate DOCKERFILE CONTEXT PATH: sets those variables.
image::locate() {
  local cmk_dockerfile=$3 cmk_context=.
  [[ ! -d $3 ]] || cmk_dockerfile=$3/Dockerfile cmk_context=$3
  [[ -f $cmk_dockerfile ]] || cmk::fail "there is no file $cmk_dockerfile"
  engine::require
  cmk::assign "$1" "$cmk_dockerfile"
  cmk::assign "$2" "$cmk_context"
}

image::build_url() {
  assert::env url tag
  engine::require
  image::build "${tag-}" "${url-}" "${force-}"
}

image::build_github() {
  local version=${tag-}
  assert::env user repo tag
  engine::require
  image::build "compose.mk:${user-}-${repo-}-${version//\//-}" "https://github.com/${user-}/${repo-}.git#$version" "${force-}"
}
