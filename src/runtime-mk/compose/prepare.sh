# Building the images of services. Left to itself, Compose would build on the container's stdout, and would
# never notice an edited dockerfile_inline.

# prepare::images SERVICE...: builds what they and their dependencies lack.
prepare::images() {
  local cmk_seen=' ' cmk_labels='' cmk_due=() cmk_always='' force=''
  prepare::visit "$@"
  prepare::build
}

# prepare::rebuild SERVICE...: builds them in any case, in the open unless `quiet` says otherwise.
prepare::rebuild() {
  local cmk_seen=' ' cmk_labels='' cmk_due=() cmk_always=" $* "
  prepare::visit "$@"
  local quiet=${quiet:-0}
  prepare::build
}

prepare::visit() {
  local service cmk_values
  engine::require
  for service; do
    [[ $cmk_seen != *" $service "* ]] || continue
    cmk_seen+="$service "
    ! compose::fact "$service" needs || prepare::visit "${cmk_values[@]}"
    prepare::check "$service"
  done
}

prepare::check() {
  local image='' named='' policy='' cmk_digest=''
  ! compose::fact "$1" image || named=${cmk_values[0]}
  ! compose::fact "$1" pull_policy || policy=${cmk_values[0]}
  if ! compose::fact "$1" build; then
    prepare::inline_image "$named"
    return
  fi
  image=${named:-${cmk_values[0]}}
  # Compose will build this one again whatever we do, so it has to be told to keep quiet.
  [[ $policy != build ]] || { cmk_always+=" $1 " && cmk_compose+=(--progress quiet); }
  if compose::fact "$1" inline; then
    # Its base may be the image of a service that is due.
    [[ ${cmk_values[0]} != *compose.mk:* ]] || prepare::build
    image::digest "${cmk_values[0]}" prepare::inline_image
    if [[ $cmk_always != *" $1 "* ]]; then
      ! image::is_current "$image" "$cmk_digest" || return 0
      ! prepare::prefers_pulled "$1" "$named" "$policy" || return 0
    fi
    cmk_labels+=",\"$1\":{\"build\":{\"labels\":{\"cmk.source\":\"$cmk_digest\"}}}"
  elif [[ $cmk_always != *" $1 "* ]]; then
    ! image::exists "$image" || return 0
    ! prepare::pull "$1" "$named" "$policy" || return 0
  fi
  cmk_due+=("$1")
}

# prepare::pull SERVICE IMAGE POLICY: as in Compose, a missing image that has a name is pulled before it is built.
# Compose itself pulls it again, when a policy such as `always` or `daily` says so.
prepare::pull() {
  local cmk_values command=(docker pull)
  [[ -n $2 && $3 != never ]] || return
  ! compose::fact "$1" platform || command+=(--platform "${cmk_values[0]}")
  "${command[@]}" "$2" </dev/null >/dev/null 2>&1
}

# prepare::prefers_pulled SERVICE IMAGE POLICY: an inline Dockerfile gives way only to a policy that asks for a
# pull, and only if the image is not one that was built from it.
prepare::prefers_pulled() {
  [[ -n $2 && -n $3 && $3 != never ]] || return
  if image::exists "$2"; then image::is_current "$2" ''; else prepare::pull "$@"; fi
}

# Builds an image that is a block of this program. One of that name may also be another service's.
prepare::inline_image() {
  local cmk_dockerfile force=''
  [[ $1 != compose.mk:* ]] || ! image::write_define "${1#*:}" 2>/dev/null || image::refresh "$1" "$cmk_dockerfile"
}

prepare::build() {
  local command=("${cmk_compose[@]}") folder
  ((${#cmk_due[@]})) || return 0
  if [[ -n $cmk_labels ]]; then
    engine::scratch folder
    printf '{"services":{%s}}\n' "${cmk_labels#,}" >"$folder/labels.json"
    command+=(-f "$folder/labels.json")
  fi
  if [[ ${quiet-} == 0 ]]; then
    command+=(--progress auto)
  else
    # Compose refuses plain progress under COMPOSE_ANSI=always, whatever `--ansi` says.
    command=(env COMPOSE_ANSI=never "${command[@]}" --progress plain)
  fi
  command+=(build)
  [[ ${force-} != 1 ]] || command+=(--no-cache)
  image::watch "${cmk_due[*]}" "${command[@]}" "${cmk_due[@]}"
  cmk_due=() cmk_labels=''
}
