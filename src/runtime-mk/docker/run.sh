# The targets that run an image.

# docker::describe ARRAY IMAGE[,ENTRYPOINT]: adds the image, by default `img`, and the user's options for it.
docker::describe() {
  local cmk_image=${2%%,*}
  docker::describe_bare "$1" "${cmk_image:-${img-}}"
  cmk::append "$1" bring=/workspace folder=/workspace start=/workspace
  keywords::from_options "$1" entrypoint env user tty socket net hostname docker_args
  [[ $2 != *,* ]] || cmk::append "$1" "entrypoint=${2#*,}"
}

# docker::describe_bare ARRAY IMAGE: adds the image alone. An inline one is built first.
docker::describe_bare() {
  [[ -n $2 ]] || cmk::fail 'no image is named' 'set img, as in img=debian'
  [[ $2 != -* ]] || cmk::fail "'$2' cannot be the name of an image"
  image::ensure "$2"
  cmk::append "$1" "image=$2"
}

# docker::run IMAGE[,ENTRYPOINT] [DESCRIPTION]...
docker::run() {
  local box=("cmd=${cmd-}")
  docker::describe box "${1-}"
  container::run "${box[@]}" "${@:2}" --
}

docker::run_sh() {
  local box=(entrypoint=bash "cmd=${cmd:-${script-}}")
  docker::describe box "${1-}"
  container::run "${box[@]}" --
}

docker::shell() {
  local box=()
  docker::describe box "$1"
  container::shell "${box[@]}"
}

# docker::dispatch TARGET [IMAGE]
docker::dispatch() {
  local box=()
  cd "$CMK_WORKDIR" || exit
  docker::describe box "${2-}"
  dispatch::target "${1-}" "${box[@]}"
}

# docker::image_dispatch IMAGE/TARGET. Both may hold slashes, so the image ends at the first place where it
# has a tag, is on this machine, or leaves a target of the program.
docker::image_dispatch() {
  local image=${1%%/*} target=${1#*/} host_and_port='^([^/]*\.[^/]*|localhost):[0-9]+$'
  [[ $1 == */* ]] || cmk::fail "'$1' names no target" 'write docker.image.dispatch/IMAGE/TARGET'
  engine::require
  while [[ $target == */* ]]; do
    [[ ${image##*/} != *[:@]* || ($image =~ $host_and_port && $image != compose.mk:*) ]] || break
    ! image::exists "$image" || break
    program::make -q -- "$target" </dev/null >/dev/null 2>&1 || (($? == 1)) && break
    image+=/${target%%/*} target=${target#*/}
  done
  docker::dispatch "$target" "$image"
}

# docker::run_define [NAME]
docker::run_define() {
  local box=(entrypoint=bash "cmd=${cmd-}") define=${1:-${def-}} path
  [[ -n $define ]] || cmk::fail 'no define is named' 'set def'
  docker::describe box ''
  engine::in_sight define::temp_file path "$define"
  container::run "${box[@]}" "script=$path" --
}

docker::run_stdin() {
  local box=("cmd=${cmd-}") path
  docker::describe box "${1-}"
  engine::in_sight temp::file path
  cat >"$path"
  container::run "${box[@]}" "script=$path" --
}

# docker::inline FUNCTION [NAME[,ENTRYPOINT]]: calls the function with `compose.mk:` implied.
docker::inline() {
  local image=${2:-${img-}}
  "$1" "${image:+compose.mk:}${image#compose.mk:}"
}

docker::run_inline() {
  docker::inline docker::run "${1-}"
}

docker::dispatch_inline() {
  local image=${img-}
  docker::dispatch "${1-}" "${image:+compose.mk:}${image#compose.mk:}"
}

docker::lambda() {
  image::build_define "$1" "${tag-}"
  docker::run "${tag:-compose.mk:${1#Dockerfile.}}"
}
