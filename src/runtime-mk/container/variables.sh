# The variables that a container gets.

# container::add_variables ARRAY TERMINAL
container::add_variables() {
  local cmk_settings cmk_setting cmk_folder
  [[ $2 == plain ]] || cmk::append "$1" -e TERM
  container::add_named "$1"
  description::values cmk_settings set
  cmk_settings+=(CMK_INTERNAL=1)
  keywords::from_options cmk_settings quiet TRACE trace NO_COLOR CMK_TOOLBOX_BASE
  if description::value cmk_folder folder; then
    engine::tell_folder cmk_settings "$cmk_folder"
    answers::lend cmk_settings "$cmk_folder"
    keywords::from_options cmk_settings CMK_PROJECT_NAME
  fi
  description::has socket 0 || engine::tell_socket cmk_settings
  for cmk_setting in "${cmk_settings[@]}"; do cmk::append "$1" -e "$cmk_setting"; done
}

# These go by name, so that no command line shows a value.
container::add_named() {
  local cmk_lists cmk_names cmk_name
  description::values cmk_lists env
  IFS=$', \t\n' read -r -d '' -a cmk_names <<<"${cmk_lists[*]}" || true
  for cmk_name in "${cmk_names[@]}"; do
    [[ -n $cmk_name ]] || continue
    [[ $cmk_name != *=* ]] || cmk::fail "env takes names, and ${cmk_name%%=*} has a value there" \
      "write ${cmk_name%%=*}=VALUE env=${cmk_name%%=*}"
    args::check_name "$cmk_name" || exit
    # printenv, because a local may hide the variable. None starts with CMK_.
    { [[ $cmk_name != CMK_* || -z ${!cmk_name+set} ]] && ! printenv "$cmk_name" >/dev/null; } || cmk::append "$1" -e "$cmk_name"
  done
}
