# What a new container gets mounted. Each function adds options to the array that it is given.

container::add_mounts() {
  local cmk_host cmk_folder cmk_paths cmk_path
  description::is_new || return 0
  description::value cmk_folder folder || true
  engine::host_folder cmk_host
  if description::has image; then
    container::bind "$1" "$cmk_host" "$cmk_folder"
    engine::host_socket cmk_host
    [[ -z $cmk_host ]] || description::has socket 0 || container::bind "$1" "$cmk_host" /var/run/docker.sock
  fi
  description::values cmk_paths mount
  for cmk_path in "${cmk_paths[@]}"; do container::bind "$1" "${cmk_path%:*}" "${cmk_path##*:}"; done
  container::add_lent "$1" "$cmk_folder"
  container::add_script "$1"
}

# container::bind ARRAY FROM TO. Unlike -v, --mount takes any path, as CSV, and never creates it.
container::bind() {
  local cmk_quote='"'
  cmk::append "$1" --mount "type=bind,\"source=${2//$cmk_quote/$cmk_quote$cmk_quote}\",target=$3"
}

# container::add_lent ARRAY FOLDER
container::add_lent() {
  local cmk_paths cmk_path cmk_seen=$'\n'
  description::values cmk_paths lend
  for cmk_path in "${cmk_paths[@]}"; do
    [[ -e $cmk_path && $cmk_path != *:* && $cmk_seen != *$'\n'"$cmk_path"$'\n'* ]] || continue
    cmk_seen+=$cmk_path$'\n'
    if [[ $cmk_path == /* ]]; then
      container::lend "$1" "$cmk_path" "$cmk_path"
    elif [[ $cmk_path == ../* || -L $cmk_path ]]; then
      container::lend "$1" "$cmk_path" "$2/$cmk_path"
    fi
  done
}

# container::lend ARRAY PATH PATH_INSIDE
container::lend() {
  local cmk_host=''
  [[ $2 == /* ]] || engine::host_folder cmk_host
  cmk::append "$1" -v "${cmk_host:+$cmk_host/}$2:$3:ro"
}

container::add_script() {
  local cmk_script cmk_inside
  description::value cmk_script script || return 0
  [[ -f $cmk_script ]] || cmk::fail "there is no file $cmk_script"
  container::script_path cmk_inside
  [[ $cmk_inside != /.cmk/* ]] || container::lend "$1" "${cmk_script#./}" "$cmk_inside"
}

# container::script_path VARIABLE: the script's path inside. Fails if there is no script.
container::script_path() {
  local cmk_file cmk_folder
  description::value cmk_file script || return
  if description::value cmk_folder folder && [[ $cmk_file != /* && /$cmk_file != */../* ]]; then
    cmk::assign "$1" "$cmk_folder/${cmk_file#./}"
  else
    cmk::assign "$1" "/.cmk/${cmk_file##*/}"
  fi
}
