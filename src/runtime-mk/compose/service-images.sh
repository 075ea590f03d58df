# Building the images of services. Left to itself, Compose would build on the container's stdout, and would
# never notice an edited Dockerfile.
#
# cmk_prepare_wanted  the services to build in any case, between spaces
# cmk_prepare_fresh   1 to build without the layer cache
# cmk_prepare_seen    those that have been looked at, between spaces
# cmk_prepare_due     those that wait to be built
# cmk_prepare_lock    the name of the lock that builds of this project take
# cmk_prepare_labels  their labels, as members of a JSON object

# prepare::images SERVICE...: builds what they and their dependencies lack.
prepare::images() {
  prepare::begin '' ''
  prepare::visit "$@"
  prepare::build
  prepare::end
}

# prepare::rebuild SERVICE...: builds them in any case, in the open unless `quiet` says otherwise.
prepare::rebuild() {
  prepare::begin "$*" "${force-}"
  prepare::visit "$@"
  quiet=${quiet:-0} prepare::build
  prepare::end
}

prepare::begin() {
  local project
  engine::require
  facts::value project . project || true
  cmk_prepare_lock=images.$project
  cmk_prepare_wanted=" $1 " cmk_prepare_fresh=$2 cmk_prepare_seen=' ' cmk_prepare_due=() cmk_prepare_labels=''
}

prepare::end() {
  lock::release "$cmk_prepare_lock"
}

prepare::visit() {
  local service needs
  for service; do
    [[ $cmk_prepare_seen != *" $service "* ]] || continue
    cmk_prepare_seen+="$service "
    facts::values needs "$service" needs
    prepare::visit "${needs[@]}"
    prepare::check "$service"
  done
}

prepare::check() {
  local image named policy dockerfile digest=''
  facts::value named "$1" image || true
  facts::value policy "$1" pull_policy || true
  if ! facts::value image "$1" build; then
    image::ensure_if_block "$named"
    return
  fi
  image=${named:-$image}
  # Compose will build this one again whatever we do, so it has to be told to keep quiet.
  [[ $policy != build ]] || { cmk_prepare_wanted+="$1 " && project::quieten; }
  if facts::value dockerfile "$1" inline || facts::dockerfile dockerfile "$1"; then
    # Its base may be the image of a service that is due.
    [[ $dockerfile != *compose.mk:* ]] || prepare::build
    image::digest digest "$dockerfile" image::ensure_if_block
  fi
  if [[ $cmk_prepare_wanted == *" $1 "* ]]; then
    lock::take "$cmk_prepare_lock"
  else
    ! prepare::is_current "$image" "$digest" || return 0
    # Whoever had the lock may have built it.
    lock::take "$cmk_prepare_lock"
    ! prepare::is_current "$image" "$digest" || return 0
    ! prepare::prefers_pulled "$1" "$named" "$policy" || return 0
  fi
  [[ -z $digest ]] || cmk_prepare_labels+=",\"$1\":{\"build\":{\"labels\":{\"cmk.source\":\"$digest\"}}}"
  cmk_prepare_due+=("$1")
}

# prepare::is_current IMAGE DIGEST: there is no digest if the Dockerfile cannot be read, as in a git URL.
prepare::is_current() {
  if [[ -n $2 ]]; then image::is_current "$1" "$2"; else image::exists "$1"; fi
}

# prepare::pull SERVICE IMAGE POLICY: as in Compose, a missing image that has a name is pulled before it is built.
# Compose itself pulls it again, when a policy such as `always` or `daily` says so.
prepare::pull() {
  local platform command=(docker pull)
  [[ -n $2 && $3 != never ]] || return
  ! facts::value platform "$1" platform || command+=(--platform "$platform")
  "${command[@]}" "$2" </dev/null >/dev/null 2>&1
}

# prepare::prefers_pulled SERVICE IMAGE POLICY: whether an image that was not built here will do. An inline Dockerfile
# gives way only to a policy that asks for a pull.
prepare::prefers_pulled() {
  local labels
  [[ -n $2 ]] || return
  ! facts::value labels "$1" inline || [[ -n $3 && $3 != never ]] || return
  if labels=$(docker image inspect --format '{{json .Config.Labels}}' "$2" </dev/null 2>/dev/null); then
    [[ $labels != *'"cmk.source"'* && $labels != *'"com.docker.compose.service"'* ]]
  else
    prepare::pull "$@"
  fi
}

prepare::build() {
  local command folder
  ((${#cmk_prepare_due[@]})) || return 0
  project::command command
  if [[ -n $cmk_prepare_labels ]]; then
    engine::scratch folder
    printf '{"services":{%s}}\n' "${cmk_prepare_labels#,}" >"$folder/labels.json"
    command+=(-f "$folder/labels.json")
  fi
  if [[ ${quiet-} == 0 && -t 2 ]]; then
    command+=(--progress auto)
  else
    # Compose refuses plain progress under COMPOSE_ANSI=always, whatever `--ansi` says.
    command=(env COMPOSE_ANSI=never "${command[@]}" --progress plain)
  fi
  command+=(build)
  [[ $cmk_prepare_fresh != 1 ]] || command+=(--no-cache)
  image::watch "${cmk_prepare_due[*]}" "${command[@]}" "${cmk_prepare_due[@]}"
  cmk_prepare_due=() cmk_prepare_labels=''
}
