# Reaching the Docker engine. What costs a process is checked only after something has failed.

engine::require_client() {
  hash docker 2>/dev/null || cmk::fail 'this needs Docker, and there is no docker on PATH' \
    'install Docker with its Compose plugin'
}

# Fails if the engine is plainly out of reach. Sets `cmk_socket`.
engine::require() {
  engine::require_client
  engine::find_socket
  [[ -z $cmk_socket || -S $cmk_socket ]] || engine::unreachable
  [[ -z $cmk_socket || -w $cmk_socket ]] || cmk::fail "this user may not use the Docker daemon at $cmk_socket" \
    'join the group that owns it, usually "docker", and log in again'
}

engine::unreachable() {
  cmk::fail "no Docker daemon answers${cmk_socket:+ at $cmk_socket}" 'start Docker, or point DOCKER_HOST at a running one'
}

# After a failure: stops with the cause, if that is the daemon.
engine::diagnose() {
  docker version </dev/null >/dev/null 2>&1 || engine::unreachable
}

# Sets `cmk_socket` to the path of the client's socket, or to nothing if it uses none, and exports what
# that engine needs.
engine::find_socket() {
  local host=${DOCKER_HOST-} config=${DOCKER_CONFIG:-${HOME-}/.docker}
  [[ -z ${cmk_socket+found} ]] || return 0
  ! engine::is_snap || config=${DOCKER_CONFIG:-${HOME-}/snap/docker/current/.docker}
  if engine::is_podman; then
    host=$(engine::podman_service)
  elif [[ -z $host && (-n ${DOCKER_CONTEXT-} || (-r $config/config.json && $(<"$config/config.json") == *'"currentContext"'*)) ]]; then
    host=$(docker context inspect --format '{{.Endpoints.docker.Host}}' 2>/dev/null) || host=unknown
  fi
  case ${host:=unix:///var/run/docker.sock} in
    unix://*) cmk_socket=${host#unix://} ;;
    *) cmk_socket='' ;;
  esac
  engine::choose_builder "${BUILDX_CONFIG:-$config/buildx}"
  [[ ${DOCKER_UID-} != "$EUID" ]] || ! engine::is_rootless || export DOCKER_UID=0 DOCKER_GID=0 DOCKER_UGNAME=root
}

# Podman needs no socket, but if its service is running, containers can use it.
engine::podman_service() {
  local socket=${XDG_RUNTIME_DIR:-/run/user/$EUID}/podman/podman.sock
  ((EUID)) || socket=/run/podman/podman.sock
  if [[ -S $socket && -w $socket ]]; then echo "unix://$socket"; else echo none; fi
}

# engine::choose_builder BUILDX_FOLDER. Only the context's own builder sees the engine's images. No name for it
# suits every Compose, so buildx gets a folder in which nothing is selected.
engine::choose_builder() {
  if [[ -n ${CMK_BUILDER-} ]]; then
    export BUILDX_BUILDER=$CMK_BUILDER
  else
    unset BUILDX_BUILDER
    [[ ! -e $1/current ]] || export BUILDX_CONFIG=$1/cmk
  fi
}

# Whether the engine's host is a virtual machine on this one.
engine::is_virtual() {
  [[ -n $cmk_socket && ($OSTYPE == darwin* || $cmk_socket == */.docker/desktop/*) ]]
}

# Whether a container's root is this user, as with an engine that the user runs, or Docker Desktop for Linux.
engine::is_rootless() {
  [[ $EUID != 0 && $OSTYPE == linux* ]] && { [[ -O $cmk_socket ]] || engine::is_podman; }
}

engine::print_socket() {
  engine::find_socket
  printf '%s\n' "${DOCKER_SOCKET:-$cmk_socket}"
}

engine::print_host_socket() {
  engine::find_socket
  engine::find_host_socket
  printf '%s\n' "${cmk_host_socket:-$cmk_socket}"
}

# Sets `cmk_host_socket` to the socket as the engine's host names it, if there is one to mount.
engine::find_host_socket() {
  cmk_host_socket=${DOCKER_SOCKET:-$cmk_socket}
  if [[ -n ${CMK_HOST_SOCKET-} ]]; then
    cmk_host_socket=$CMK_HOST_SOCKET
  elif engine::is_virtual; then
    [[ $cmk_host_socket != "$cmk_socket" ]] || cmk_host_socket=/var/run/docker.sock
  elif [[ ! -S $cmk_host_socket ]]; then
    cmk_host_socket=''
  fi
}

# Whether this is a container in which the working directory has another path than on the host.
engine::nested() {
  [[ -n ${DOCKER_HOST_WORKSPACE-} && $DOCKER_HOST_WORKSPACE != "${CMK_WORKSPACE-}" ]]
}

# Sets `cmk_host_folder` to the current folder as the engine's host names it.
engine::find_host_folder() {
  cmk_host_folder=$PWD
  engine::nested || return 0
  cmk_host_folder=$DOCKER_HOST_WORKSPACE
  [[ $PWD != "${CMK_WORKSPACE:-$PWD}"/* ]] || cmk_host_folder+=${PWD#"$CMK_WORKSPACE"}
}

# engine::docker ARG...: a docker command that needs the daemon.
engine::docker() {
  engine::require
  log::command docker "$@"
  process::guard docker "$@"
}
