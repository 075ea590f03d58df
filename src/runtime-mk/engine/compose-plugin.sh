# Whether `docker compose` works.

engine::has_compose() {
  docker compose version </dev/null >/dev/null 2>&1
}

# Fails unless it does. The usual places are looked at first, which starts no process.
engine::expect_compose() {
  engine::require_client
  engine::find_compose _ || engine::has_compose || engine::require_compose
}

# engine::find_compose VARIABLE: the plugin, if it is in one of the usual places.
engine::find_compose() {
  local cmk_folder
  for cmk_folder in "${DOCKER_CONFIG:-${HOME-}/.docker}" /usr{/local,}/lib{,exec}/docker; do
    [[ -e $cmk_folder/cli-plugins/docker-compose ]] || continue
    cmk::assign "$1" "$cmk_folder/cli-plugins/docker-compose"
    [[ -x $cmk_folder/cli-plugins/docker-compose ]] && ! engine::is_podman
    return
  done
  return 1
}

# engine::compose_program VARIABLE: what `docker compose` would run, if that is certain. Running it directly saves a
# sixth of a container's time. A `docker` that is a script may add something of its own.
engine::compose_program() {
  local cmk_client cmk_start='' cmk_config=${DOCKER_CONFIG:-${HOME-}/.docker}/config.json
  engine::find_compose "$1" && engine::find_on_path cmk_client docker && ! engine::is_snap || return
  { LC_ALL=C read -r -n 2 cmk_start <"$cmk_client"; } 2>/dev/null || return
  [[ $cmk_start != '#!' && (! -r $cmk_config || $(<"$cmk_config") != *cliPluginsExtraDirs*) ]]
}

# The same by asking, and logs its version.
engine::require_compose() {
  engine::require_client
  engine::has_compose || cmk::fail 'this needs Docker Compose v2, and "docker compose" does not work' \
    'install the Compose plugin, 2.20 or later; the older docker-compose will not do'
  log::info compose "$(docker compose version --short)"
}
