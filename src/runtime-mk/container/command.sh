# Turning a description into the client's command line. Each function adds its part to the array that it is given.

# The client and its verb.
container::client() {
  local cmk_compose
  description::values cmk_compose compose
  if description::has container; then
    cmk::append "$1" docker exec
  elif description::has image; then
    cmk::append "$1" docker run
  elif description::has running; then
    cmk::append "$1" "${cmk_compose[@]}" exec
  else
    cmk::append "$1" "${cmk_compose[@]}" run
  fi
}

# container::add_options ARRAY TERMINAL
container::add_options() {
  local cmk_setting
  if description::has service; then
    [[ $2 != plain ]] || cmk::append "$1" -T
  else
    if [[ $2 == plain ]]; then cmk::append "$1" -i; else cmk::append "$1" -it; fi
  fi
  ! description::has detach || cmk::append "$1" --detach
  ! description::has alone || cmk::append "$1" --no-deps
  ! description::value cmk_setting start || cmk::append "$1" -w "$cmk_setting"
  ! description::value cmk_setting net || cmk::append "$1" --network "$cmk_setting"
  ! description::value cmk_setting hostname || cmk::append "$1" --hostname "$cmk_setting"
  ! description::value cmk_setting docker_args || keywords::shell_words "$1" docker_args "$cmk_setting"
  ! description::value cmk_setting user || cmk::append "$1" --user "$(container::user "$cmk_setting")"
  ! description::is_new || { description::value cmk_setting name && cmk::append "$1" --rm --name "$cmk_setting"; }
}

# container::user USER: prints it as Docker takes it.
container::user() {
  if [[ $1 != host ]]; then echo "$1"; elif engine::is_rootless; then echo 0:0; else echo "$EUID:$(id -g)"; fi
}

# container::add_command ARRAY [ARG]...: the entrypoint, the place and the arguments.
container::add_command() {
  local cmk_setting cmk_entry=()
  ! description::value cmk_setting entrypoint || [[ $cmk_setting == none ]] || read -r -a cmk_entry <<<"$cmk_setting"
  if ((${#cmk_entry[@]})) && description::is_new; then
    # Compose splits an entrypoint as a shell would; docker does not.
    ! description::has service || cmk_entry[0]=\'${cmk_entry[0]}\'
    cmk::append "$1" --entrypoint "${cmk_entry[0]}"
    cmk_entry=("${cmk_entry[@]:1}")
  fi
  description::value cmk_setting container || description::value cmk_setting image || description::value cmk_setting service
  cmk::append "$1" "$cmk_setting" "${cmk_entry[@]}"
  ! description::value cmk_setting cmd || keywords::shell_words "$1" cmd "$cmk_setting"
  cmk::append "$@"
  ! container::script_path cmk_setting || cmk::append "$1" "$cmk_setting"
}
