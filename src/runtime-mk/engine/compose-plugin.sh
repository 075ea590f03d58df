# Whether `docker compose` works.

engine::has_compose() {
  docker compose version </dev/null >/dev/null 2>&1
}

# Fails unless it does. The usual places are looked at first, which starts no process.
engine::expect_compose() {
  local folder
  engine::require_client
  for folder in "${DOCKER_CONFIG:-${HOME-}/.docker}" /usr{/local,}/lib{,exec}/docker; do
    [[ -e $folder/cli-plugins/docker-compose ]] || continue
    [[ ! -x $folder/cli-plugins/docker-compose ]] || engine::is_podman || return 0
    break
  done
  engine::has_compose || engine::require_compose
}

# The same by asking, and logs its version.
engine::require_compose() {
  engine::require_client
  engine::has_compose || cmk::fail 'this needs Docker Compose v2, and "docker compose" does not work' \
    'install the Compose plugin, 2.20 or later; the older docker-compose will not do'
  log::info compose "$(docker compose version --short)"
}
