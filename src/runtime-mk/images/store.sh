# The images that the engine has.

image::exists() {
  docker image inspect "$1" </dev/null >/dev/null 2>&1
}

# image::remove IMAGE...: one that is not there is not an error.
image::remove() {
  local image
  engine::require
  for image; do
    [[ -n $image ]] || cmk::fail 'no image is named' 'set img'
    if image::exists "$image"; then engine::docker rmi -f "$image" >&2; else engine::diagnose; fi
  done
}

# image::list_tags REPOSITORY
image::list_tags() {
  [[ -n ${1-} ]] || cmk::fail 'no repository is named'
  (engine::docker images --format '{{.Tag}}' -- "$1") | sed '/^<none>$/d' | LC_ALL=C sort -u
}

image::list_own() {
  image::list_tags compose.mk
  [[ ${CMK_EXTRA_REPO:-compose.mk} == compose.mk ]] || image::list_tags "$CMK_EXTRA_REPO"
}

image::remove_inline() {
  local name names
  names=$(image::list_tags compose.mk)
  for name in $names; do image::remove "compose.mk:$name"; done
}

image::entrypoint() {
  local words
  assert::env img
  image::ensure "${img-}"
  words=$(engine::docker image inspect --format '{{json .Config.Entrypoint}}' -- "${img-}")
  [[ $words != null ]] || words='[]'
  printf '%s\n' "$words"
}

# image::sizes [IMAGE]...: of those, or of all.
image::sizes() {
  local image filters=()
  for image; do filters+=(--filter "reference=$image"); done
  (engine::docker images --filter dangling=false "${filters[@]}" --format '"{{.Repository}}:{{.Tag}}":"{{.Size}}"') |
    LC_ALL=C sort -u | awk '{ members = members (NR > 1 ? "," : "") $0 } END { print "{" members "}" }'
}
