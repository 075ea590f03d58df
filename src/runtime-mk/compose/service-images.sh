# Building the images of services. Left to itself, Compose would build on the container's stdout, and would
# never notice an edited dockerfile_inline.
#
# cmk_prepare_wanted  the services to build in any case, between spaces
# cmk_prepare_fresh   1 to build without the layer cache
# cmk_prepare_seen    those that have been looked at, between spaces
# cmk_prepare_due     those that wait to be built
# cmk_prepare_labels  their labels, as members of a JSON object

# prepare::images SERVICE...: builds what they and their dependencies lack.
prepare::images() {
  prepare::begin '' ''
  prepare::visit "$@"
  prepare::build
}

# prepare::rebuild SERVICE...: builds them in any case, in the open unless `quiet` says otherwise.
prepare::rebuild() {
  prepare::begin "$*" "${force-}"
  prepare::visit "$@"
  quiet=${quiet:-0} prepare::build
}

prepare::begin() {
  engine::require
  cmk_prepare_wanted=" $1 " cmk_prepare_fresh=$2 cmk_prepare_seen=' ' cmk_prepare_due=() cmk_prepare_labels=''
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
  local image named policy dockerfile digest
  facts::value named "$1" image || true
  facts::value policy "$1" pull_policy || true
  if ! facts::value image "$1" build; then
    image::ensure_if_block "$named"
    return
  fi
  image=${named:-$image}
  # Compose will build this one again whatever we do, so it has to be told to keep quiet.
  [[ $policy != build ]] || { cmk_prepare_wanted+="$1 " && project::quieten; }
  if facts::value dockerfile "$1" inline; then
    # Its base may be the image of a service that is due.
    [[ $dockerfile != *compose.mk:* ]] || prepare::build
    image::digest digest "$dockerfile" image::ensure_if_block
    if [[ $cmk_prepare_wanted != *" $1 "* ]]; then
      ! image::is_current "$image" "$digest" || return 0
      ! prepare::prefers_pulled "$1" "$named" "$policy" || return 0
    fi
    cmk_prepare_labels+=",\"$1\":{\"build\":{\"labels\":{\"cmk.source\":\"$digest\"}}}"
  elif [[ $cmk_prepare_wanted != *" $1 "* ]]; then
    ! image::exists "$image" || return 0
    ! prepare::pull "$1" "$named" "$policy" || return 0
  fi
  cmk_prepare_due+=("$1")
}

# prepare::pull SERVICE IMAGE POLICY: as in Compose, a missing image that has a name is pulled before it is built.
# Compose itself pulls it again, when a policy such as `always` or `daily` says so.
prepare::pull() {
  local platform command=(docker pull)
  [[ -n $2 && $3 != never ]] || return
  ! facts::value platform "$1" platform || command+=(--platform "$platform")
  "${command[@]}" "$2" </dev/null >/dev/null 2>&1
}

# prepare::prefers_pulled SERVICE IMAGE POLICY: an inline Dockerfile gives way only to a policy that asks for a
# pull, and only if the image is not one that was built from it.
prepare::prefers_pulled() {
  [[ -n $2 && -n $3 && $3 != never ]] || return
  if image::exists "$2"; then image::is_current "$2" ''; else prepare::pull "$@"; fi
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
  if [[ ${quiet-} == 0 ]]; then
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
