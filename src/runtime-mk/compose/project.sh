# shellcheck disable=SC2034
# One compose file. compose::open sets these globals:
#   cmk_source, cmk_base   the file, and the folder at which its relative paths start
#   cmk_compose            the command, up to its verb
#   cmk_facts              the lines of compose.facts.awk

# compose::open file PATH | def NAME [PROJECT_SUFFIX]
compose::open() {
  engine::require_client
  { compose::has_plugin_file && ! engine::is_podman; } || compose::is_installed || compose::require
  cmk_source=$2
  if [[ $1 == def ]]; then
    compose::scratch_file "$2"
    define::write "$2" "$cmk_source"
  fi
  [[ -f $cmk_source ]] || cmk::fail "there is no compose file $2"
  compose::locate "$1"
  [[ ${quiet-} != 1 ]] || cmk_compose+=(--progress quiet)
  engine::find_socket
  engine::find_host_socket
  engine::find_host_folder
  [[ -z $cmk_host_socket ]] || export DOCKER_SOCKET=$cmk_host_socket
  # Files in one folder share a project, so the others' containers are not orphans.
  export COMPOSE_IGNORE_ORPHANS=1 COMPOSE_REMOVE_ORPHANS=0
  cmk_title=$2
  compose::name_project "$cmk_host_folder" "${3-}"
  compose::learn "$1.$2.facts"
  ! engine::nested || compose::translate_mounts
}

# Sets `cmk_source` for a define. It stays out of the build context, whose cache it would spoil.
compose::scratch_file() {
  engine::scratch cmk_source
  cmk_source+=/${1//\//.}.yml
}

compose::locate() {
  cmk_base=. cmk_compose=(docker compose -f "$cmk_source")
  [[ $1 == def || $cmk_source != */* ]] || cmk_base=${cmk_source%/*}
  [[ $1 == file ]] || cmk_compose+=(--project-directory .)
}

# compose::inputs FORM: see compose.scan.awk.
compose::inputs() {
  as=$1 cmk_source=$cmk_source cmk_base=$cmk_base cmk_nonce=$$$RANDOM compose::scan </dev/null 2>/dev/null
}

# compose::learn CACHE_NAME: sets `cmk_facts`, from the user's cache if no file and no variable in them has changed.
compose::learn() {
  local digest name=compose/${1//\//+} facts=''
  digest=$({ compose::inputs everything || echo "$$$RANDOM"; } | image::hash)" ${cmk_compose[*]:4}"
  digest=${digest/ --progress quiet/}
  answers::recall "$name" facts
  if [[ $facts != "$digest"$'\n'*end ]]; then
    facts=$(compose::config)
    [[ $facts != *'"dockerfile_inline"'* ]] || facts+=$'\n'$(compose::as_written || printf '%s\n' "$facts")
    facts=$digest$'\n'$(compose::facts <<<"$facts")$'\nend'
    answers::keep "$name" "$facts" || true
  fi
  IFS=$'\n' read -r -d '' -a cmk_facts <<<"$facts" || true
}

# Prints the file as JSON, with the services of every profile.
compose::config() {
  "${cmk_compose[@]}" --profile '*' config --format json </dev/null 2>/dev/null && return
  local complaint
  compose::is_installed || compose::require
  complaint=$("${cmk_compose[@]}" config --quiet </dev/null 2>&1) ||
    cmk::fail "the compose file $cmk_title is not valid: ${complaint//"$cmk_source"/$cmk_title}"
  "${cmk_compose[@]}" config --format json </dev/null 2>/dev/null
}

# The same, with each dockerfile_inline as it was written. `--no-interpolate` rejects some valid files. Those are
# read with their Dockerfiles escaped, which does not reach one in another file or behind an alias.
compose::as_written() {
  local json config=(--profile '*' config --format json)
  if ! json=$("${cmk_compose[@]}" "${config[@]}" --no-interpolate </dev/null 2>/dev/null); then
    json=$(compose::escape <"$cmk_source" |
      docker compose -f - --project-directory "${cmk_base:-/}" "${cmk_compose[@]:4}" "${config[@]}" 2>/dev/null |
      sed 's/[$][$]/$/g') || return
  fi
  printf '%s\n' "$json"
}

# compose::fact SERVICE KEY: sets the array `cmk_values`, and fails if it is empty.
compose::fact() {
  local fact value
  cmk_values=()
  for fact in "${cmk_facts[@]}"; do
    [[ $fact == "$1"$'\t'"$2"$'\t'* ]] || continue
    cmk::assign value %b "${fact#*$'\t'*$'\t'}"
    cmk_values+=("$value")
  done
  ((${#cmk_values[@]}))
}

# In a container, Compose would ask the engine to mount paths that only the container has.
compose::translate_mounts() {
  local config json here there
  config=$(compose::config)
  json::quote "${CMK_WORKSPACE//$/\$\$}" && here='"source": '${json%\"}
  json::quote "${DOCKER_HOST_WORKSPACE//$/\$\$}" && there='"source": '${json%\"}
  compose::scratch_file "$cmk_title"
  here=$here there=$there awk '{
    at = index($0, ENVIRON["here"]); rest = substr($0, at + length(ENVIRON["here"]))
    print at && rest ~ /^["\/]/ ? ENVIRON["there"] rest : $0
  }' <<<"$config" >"$cmk_source"
  cmk_compose[3]=$cmk_source
}

compose::is_installed() {
  docker compose version </dev/null >/dev/null 2>&1
}

# A look at the usual places, which starts no process. With no plugin, docker would answer with its whole usage.
compose::has_plugin_file() {
  local folder
  for folder in "${DOCKER_CONFIG:-${HOME-}/.docker}" /usr{/local,}/lib{,exec}/docker; do
    [[ -e $folder/cli-plugins/docker-compose ]] || continue
    [[ -x $folder/cli-plugins/docker-compose ]]
    return
  done
  return 1
}

compose::require() {
  engine::require_client
  compose::is_installed || cmk::fail 'this needs Docker Compose v2, and "docker compose" does not work' \
    'install the Compose plugin, 2.20 or later; the older docker-compose will not do'
  log::info compose "$(docker compose version --short)"
}

# compose::command ARG...: one that needs the daemon.
compose::command() {
  engine::docker "${cmk_compose[@]:1}" "$@"
}
