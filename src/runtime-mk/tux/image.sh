# The images of the terminal UI.

tux::require() {
  local name
  for name in ${TUI_SVC_BUILD_ORDER//,/ }; do image::build_define "$name"; done
  tux::write_compose_file
}

tux::purge() {
  local name images=()
  for name in ${TUI_SVC_BUILD_ORDER//,/ }; do images=("compose.mk:$name" "${images[@]}"); done
  image::remove "${images[@]}"
}

tux::run_text() {
  local box=()
  assert::env cmd
  docker::describe box "$TUI_CONTAINER_IMAGE,bash"
  container::run "${box[@]}" -- -c "${cmd-}"
}

# A file that lacks the first line is the user's, and stays as it is.
tux::write_compose_file() {
  local mark='x-written-by: tux.require'
  [[ $TUI_COMPOSE_FILE != .cmk/cache/* ]] || temp::cache
  [[ -w $(dirname "$TUI_COMPOSE_FILE") ]] || return 0
  [[ ! -e $TUI_COMPOSE_FILE || $(head -n 1 "$TUI_COMPOSE_FILE") == "$mark" ]] || return 0
  cat >"$TUI_COMPOSE_FILE" <<YAML
$mark
services:
  $TUI_SVC_NAME:
    image: '$TUI_CONTAINER_IMAGE'
    working_dir: /workspace
    volumes: ['\${DOCKER_HOST_WORKSPACE:-\${PWD}}:/workspace']
YAML
}
