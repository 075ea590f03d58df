# What `compose run` has no option for goes into a further compose file.

# container::add_override ARRAY
container::add_override() {
  local cmk_members='' cmk_setting cmk_scratch
  if description::value cmk_setting net; then
    container::compose_string cmk_setting "$cmk_setting"
    cmk_members+=", network_mode: $cmk_setting, networks: !reset []"
  fi
  if description::value cmk_setting hostname; then
    container::compose_string cmk_setting "$cmk_setting"
    cmk_members+=", hostname: $cmk_setting"
  fi
  ! container::socket_group cmk_setting || cmk_members+=", group_add: ['$cmk_setting']"
  container::compose_volumes cmk_setting
  [[ -z $cmk_setting ]] || cmk_members+=", volumes: [$cmk_setting]"
  [[ -n $cmk_members ]] || return 0

  description::value cmk_setting service
  engine::scratch cmk_scratch
  printf 'services:\n  "%s": {%s}\n' "$cmk_setting" "${cmk_members#, }" >"$cmk_scratch/override.yml"
  cmk::append "$1" -f "$cmk_scratch/override.yml"
}

# container::compose_volumes VARIABLE. Unlike -v, this form takes any path, and never creates it.
container::compose_volumes() {
  local cmk_binds cmk_index cmk_from cmk_to cmk_items=''
  container::binds cmk_binds
  for ((cmk_index = 0; cmk_index < ${#cmk_binds[@]}; cmk_index += 3)); do
    container::compose_string cmk_from "${cmk_binds[cmk_index]}"
    container::compose_string cmk_to "${cmk_binds[cmk_index + 1]}"
    cmk_items+=", {type: bind, source: $cmk_from, target: $cmk_to, read_only: ${cmk_binds[cmk_index + 2]}}"
  done
  cmk::assign "$1" "${cmk_items#, }"
}

# container::compose_string VARIABLE TEXT
container::compose_string() {
  json::quote "$1" "${2//$/\$\$}"
}
