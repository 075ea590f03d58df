# Looking at the engine, and tidying it.

admin::init() {
  local version
  version=$(engine::docker version --format '{{.Server.Version}}')
  log::info docker "$version"
  engine::require_compose
}

admin::stat() {
  local info version running images format='{{.ServerVersion}} {{.ContainersRunning}} {{.Images}}'
  ! engine::is_podman || format='{{.Version.Version}} {{.Store.ContainerStore.Running}} {{.Store.ImageStore.Number}}'
  info=$(engine::docker info --format "$format")
  read -r version running images <<<"$info"
  json::object "version=$version" "compose=$(docker compose version --short 2>/dev/null)" \
    "socket=$(engine::print_socket)" "running:number=$running" "images:number=$images"
}

# admin::context [NAME]
admin::context() {
  engine::require_client
  if [[ ${1:-current} == current ]]; then docker context inspect; else docker context inspect -- "$1"; fi
}

# A virtual machine's gateway, or a rootless engine's, is not this machine.
admin::host_address() {
  local addresses
  engine::require
  if engine::is_podman; then
    addresses=host.containers.internal
  elif engine::is_virtual; then
    addresses=host.docker.internal
  elif engine::is_rootless; then
    addresses=$(hostname -I)
  else
    addresses=$(engine::docker network inspect bridge --format '{{range .IPAM.Config}}{{.Gateway}} {{end}}')
  fi
  [[ -n ${addresses%% *} ]] || cmk::fail 'containers have no route to this machine'
  echo "${addresses%% *}"
}

# admin::follow_logs SECONDS,ID: running out of time is no failure.
admin::follow_logs() {
  local seconds=${1%%,*} client
  [[ $1 =~ ^[0-9]+,. ]] || cmk::fail "'$1' is not SECONDS,ID"
  engine::require
  docker logs --follow -- "${1#*,}" &
  client=$!
  cmk::defer admin::end_client "$client"
  ! process::await "$((10#$seconds))" "$client" || wait "$client"
}

admin::end_client() {
  kill "$1" 2>/dev/null
}

# Docker's own filters match parts of a name, and the descendants of an image.
admin::stop() {
  local running found=() image=${img-} its_id its_name its_image
  [[ -n ${id-}${name-}${img-} ]] || cmk::fail 'no container is named' 'set id, name or img'
  running=$(engine::docker ps --no-trunc --format '{{.ID}} {{.Names}} {{.Image}}')
  while read -r its_id its_name its_image; do
    if [[ -n ${id-} ]]; then
      [[ $its_id == "$id"* || $its_name == "$id" ]] || continue
    elif [[ -n ${name-} ]]; then
      [[ $its_name == "$name" ]] || continue
    else
      [[ ${its_image%:latest} == "${image%:latest}" ]] || continue
    fi
    found+=("$its_id")
  done <<<"$running"
  [[ -z ${id-} ]] || ((${#found[@]} < 2)) || cmk::fail "several containers have an id that starts with $id"
  admin::stop_these "${found[@]}"
}

admin::stop_image() {
  assert::env img
  id='' name='' admin::stop
}

admin::stop_these() {
  log::info docker "containers to stop: $#"
  (($# == 0)) || engine::docker stop -t "${timeout:-1}" "$@" >/dev/null
}

admin::connect() {
  [[ $1 == ?*,?* ]] || cmk::fail "'$1' is not NETWORK,ID"
  engine::docker network connect -- "${1%%,*}" "${1#*,}"
}

# admin::confirmed WHAT STEP...
admin::confirmed() {
  local answer='' step
  engine::require
  if [[ ${force-} != 1 ]]; then
    [[ -t 0 ]] || cmk::fail "this would $1 on the engine, not only this project's" 'set force=1 to do it'
    read -r -p "This will $1 on the engine. Go on? [y/N] " answer || true
    [[ $answer == [Yy] || $answer == [Yy]es ]] || cmk::fail 'nothing was done'
  fi
  for step in "${@:2}"; do "admin::do_$step" >&2; done
}

admin::do_stop_all() {
  local ids
  ids=$(engine::docker ps -q)
  # shellcheck disable=SC2086
  admin::stop_these $ids
}

admin::do_prune() {
  engine::docker system prune --all --force
}

admin::do_prune_volumes() {
  engine::docker volume prune --force
}

admin::do_prune_networks() {
  engine::docker network prune --force
}
