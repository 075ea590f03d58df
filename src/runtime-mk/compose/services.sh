# shellcheck disable=SC2034
# The targets of a whole compose file. Each verb takes the services to act on, and names them to Compose,
# which would otherwise take in the containers of other files in the project.

# services::call NAME VERB [SERVICE,...]: for each file under that stem or namespace.
services::call() {
  local cmk_indexes cmk_index cmk_wanted cmk_name parts
  if [[ -n ${3-} ]]; then
    flux::split , "$3"
    cmk_wanted=("${parts[@]}")
    ((${#parts[@]})) || cmk::fail "'$3' names no service"
    # A file named compose.yml has the stem of the targets that take a file.
    if [[ $1 == compose && $3 == *.y*ml ]]; then
      services::on_file "$3" "$2"
      return
    fi
    for cmk_name in "${cmk_wanted[@]}"; do imports::service "$1/$cmk_name"; done
  fi
  imports::under "$1"
  for cmk_index in "${cmk_indexes[@]}"; do
    imports::open "$cmk_index"
    [[ -z ${3-} ]] || services::narrow
    ((${#cmk_services[@]} == 0)) || "services::do_$2" "${cmk_services[@]}"
  done
}

# services::up NAME [SERVICE,...]: in the foreground, so several files have to start side by side.
services::up() {
  local cmk_indexes index sort source stem namespace root services targets=''
  imports::under "$1"
  for index in "${cmk_indexes[@]}"; do
    imports::read "${cmk_imports[index]}"
    [[ $stem != "$1" ]] || targets='' cmk_indexes=("$index")
    targets+=,cmk.import.up/$index
  done
  if [[ -z $2 ]] && ((${#cmk_indexes[@]} > 1)); then program::target "flux.mux/${targets#,}"; else services::call "$1" up "$2"; fi
}

# services::up_import INDEX
services::up_import() {
  imports::list
  imports::open "$1"
  ((${#cmk_services[@]} == 0)) || services::do_up "${cmk_services[@]}"
}

services::restart_attached() {
  services::call "$1" down
  services::up "$1" ''
}

# Keeps the services that are in `cmk_wanted`.
services::narrow() {
  local name all=" ${cmk_services[*]} "
  cmk_services=()
  for name in "${cmk_wanted[@]}"; do [[ $all != *" $name "* ]] || cmk_services+=("$name"); done
}

# It needs no Docker.
services::list_services() {
  local cmk_indexes index sort source stem namespace root services
  imports::under "$1"
  for index in "${cmk_indexes[@]}"; do
    imports::read "${cmk_imports[index]}"
    [[ -z $services ]] || printf '%s\n' "${services// /$'\n'}"
  done | LC_ALL=C sort -u
}

# services::in_service NAME VERB SERVICE/TARGET
services::in_service() {
  [[ $3 == ?*/?* ]] || cmk::fail "'$3' is not SERVICE/TARGET"
  service::call "$1/${3%%/*}" "$2" "${3#*/}"
}

# services::with_profile PREFIX PROFILE/NAME,...: runs each PREFIX+NAME.
services::with_profile() {
  local parts name
  [[ $2 == ?*/*[!,]* ]] || cmk::fail "'$2' is not PROFILE/NAME,..."
  flux::split , "${2#*/}"
  for name in "${parts[@]}"; do program::check_goal "$1$name" && program::make "COMPOSE_PROFILES=${2%%/*}" "$1$name" || return; done
}

services::do_build() {
  prepare::rebuild "$@"
}

services::do_build_quietly() {
  local quiet=1
  prepare::rebuild "$@"
}

services::do_up() {
  prepare::images "$@"
  cmk_started=("$@")
  # Compose's menu would take Ctrl-C as a key, and end with success.
  export COMPOSE_MENU=false
  container::attend services::remove_started "${cmk_compose[@]}" up "$@"
  services::check_exits "$@"
}

# Compose succeeds however its containers end. One that was stopped, by SIGINT, SIGKILL or SIGTERM, has not failed.
services::check_exits() {
  local id status service
  for id in $("${cmk_compose[@]}" ps --all --quiet "$@" </dev/null); do
    read -r status service < <(docker inspect --format '{{.State.ExitCode}} {{index .Config.Labels "com.docker.compose.service"}}' "$id" 2>/dev/null) || continue
    [[ $status =~ ^(0|130|137|143)$ ]] || cmk::fail "$service ended with status $status"
  done
}

services::remove_started() {
  "${cmk_compose[@]}" down -t 2 "${cmk_started[@]}"
}

services::do_up_detached() {
  prepare::images "$@"
  compose::command up --detach "$@" >&2
}

services::do_stop() {
  compose::command stop -t "${timeout:-1}" "$@" >&2
}

services::do_restart() {
  services::do_stop "$@"
  services::do_up_detached "$@"
}

services::do_down() {
  compose::command down -t "${timeout:-1}" "$@" >&2
}

# `down --rmi` would take the images of other services too.
services::do_clean() {
  local service cmk_values
  services::do_down "$@"
  for service; do
    if compose::fact "$service" image || ! compose::fact "$service" build; then continue; fi
    ! image::exists "${cmk_values[0]}" || services::remove_image "${cmk_values[0]}"
  done
}

# As in Compose, an image that a container still uses stays, and that is no failure.
services::remove_image() {
  local complaint
  if complaint=$(docker rmi "$1" </dev/null 2>&1); then
    log::info "$1" removed
  else
    [[ $complaint == *conflict* || $complaint == *'in use'* ]] || cmk::fail "cannot remove the image $1: $complaint"
    log::info "$1" 'is still in use'
  fi
}

# Compose prints one array before 2.21, and a line for each container since.
services::do_ps() {
  local running
  running=$(compose::command ps --format json "$@")
  [[ $running != '['* ]] || running=$(as=items json::parse <<<"$running")
  [[ -n $running || ${strict-} != 1 ]] || cmk::fail "not running: $*"
  [[ -z $running ]] || printf '%s\n' "$running"
}

services::do_images() {
  local service cmk_values
  for service; do
    if compose::fact "$service" image || compose::fact "$service" build; then echo "${cmk_values[0]}"; fi
  done | LC_ALL=C sort -u
}

services::list_images() {
  (services::call "$1" images) | LC_ALL=C sort -u
}

# services::sizes COMMAND...: of the images that it lists.
services::sizes() {
  local images
  images=$("$@")
  # shellcheck disable=SC2086
  if [[ -n $images ]]; then admin::sizes $images; else echo '{}'; fi
}
