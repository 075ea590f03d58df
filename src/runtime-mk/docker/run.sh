# shellcheck disable=SC2034
# The targets that run an image.

# docker::select IMAGE: chooses it for container::run. Reads `socket`, `net`, `hostname` and `docker_args`.
docker::select() {
  local cmk_split
  [[ -n $1 ]] || cmk::fail 'no image is named' 'set img, as in img=debian'
  [[ $1 != -* ]] || cmk::fail "'$1' cannot be the name of an image"
  image::ensure "$1"
  engine::find_host_folder
  engine::find_host_socket
  cmk_via=docker cmk_subject=$1 cmk_folder=/workspace cmk_launcher=(docker run -w /workspace)
  docker::mount "$cmk_host_folder" /workspace
  [[ ${socket-} != 0 ]] || cmk_host_socket=''
  [[ -z $cmk_host_socket ]] || docker::mount "$cmk_host_socket" /var/run/docker.sock
  [[ -z ${net-} ]] || cmk_launcher+=(--network "$net")
  [[ -z ${hostname-} ]] || cmk_launcher+=(--hostname "$hostname")
  container::split docker_args "${docker_args-}"
  cmk_launcher+=("${cmk_split[@]}")
}

# Unlike -v, --mount takes any path, as CSV, and never creates it.
docker::mount() {
  local quote='"'
  cmk_launcher+=(--mount "type=bind,\"source=${1//$quote/$quote$quote}\",target=$2")
}

# docker::select_pair IMAGE[,ENTRYPOINT]: sets the caller's `entrypoint`. With no image, it is `img`.
docker::select_pair() {
  local image=${1%%,*}
  [[ $1 != *,* ]] || entrypoint=${1#*,}
  docker::select "${image:-${img-}}"
}

docker::run() {
  local entrypoint=${entrypoint-}
  docker::select_pair "${1-}"
  container::run_cmd
}

docker::run_on_terminal() {
  local tty=1
  docker::run "$1"
}

docker::run_sh() {
  local entrypoint=${entrypoint:-bash} cmd=${cmd:-${script-}}
  docker::run "${1-}"
}

docker::shell() {
  docker::select "$1"
  container::shell
}

# docker::dispatch TARGET [IMAGE]
docker::dispatch() {
  cd "$CMK_WORKDIR" || exit
  docker::select "${2:-${img-}}"
  dispatch::target "${1-}"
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
  local cmk_script entrypoint=${entrypoint:-bash}
  [[ -n ${1:-${def-}} ]] || cmk::fail 'no define is named' 'set def'
  docker::select "${img-}"
  engine::in_sight define::temp_file cmk_script "${1:-$def}"
  container::run_file "$cmk_script"
}

docker::run_stdin() {
  local cmk_script entrypoint=${entrypoint-}
  docker::select_pair "${1-}"
  engine::in_sight temp::file cmk_script
  cat >"$cmk_script"
  container::run_file "$cmk_script"
}

# docker::inline FUNCTION [NAME[,ENTRYPOINT]]: calls the function with `compose.mk:` implied.
docker::inline() {
  local name=${2:-${img-}}
  "$1" "${name:+compose.mk:}${name#compose.mk:}"
}

docker::run_inline() {
  docker::inline docker::run "${1-}"
}

docker::dispatch_inline() {
  docker::dispatch "${1-}" "${img:+compose.mk:}${img#compose.mk:}"
}

docker::lambda() {
  image::build_define "$1"
  docker::run "${tag:-compose.mk:${1#Dockerfile.}}"
}
