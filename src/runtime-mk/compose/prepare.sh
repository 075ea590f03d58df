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
  local image='' named='' cmk_digest=''
  ! compose::fact "$1" image || named=${cmk_values[0]}
  if ! compose::fact "$1" build; then
    prepare::inline_image "$named"
    return
  fi
  image=${named:-${cmk_values[0]}}
  # Compose will build this one again whatever we do, so it has to be told to keep quiet.
  ! compose::fact "$1" always || { cmk_always+=" $1 " && cmk_compose+=(--progress quiet); }
  if compose::fact "$1" inline; then
    # Its base may be the image of a service that is due.
    [[ ${cmk_values[0]} != *compose.mk:* ]] || prepare::build
    image::digest "${cmk_values[0]}" prepare::inline_image
    [[ $cmk_always == *" $1 "* ]] || ! image::is_current "$image" "$cmk_digest" || return 0
    cmk_labels+=",\"$1\":{\"build\":{\"labels\":{\"cmk.source\":\"$cmk_digest\"}}}"
  elif [[ $cmk_always != *" $1 "* ]]; then
    ! image::exists "$image" || return 0
    # As in Compose, a named image is pulled if it can be.
    [[ -z $named ]] || ! docker pull "$image" </dev/null >/dev/null 2>&1 || return 0
  fi
  cmk_due+=("$1")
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
    temp::private folder
    printf '{"services":{%s}}\n' "${cmk_labels#,}" >"$folder/labels.json"
    command+=(-f "$folder/labels.json")
  fi
  if [[ ${quiet-} == 0 ]]; then command+=(--progress auto); else command+=(--progress plain); fi
  command+=(build)
  [[ ${force-} != 1 ]] || command+=(--no-cache)
  image::watch "${cmk_due[*]}" "${command[@]}" "${cmk_due[@]}"
  cmk_due=() cmk_labels=''
}
