# What a new container gets mounted. Each function adds options to the array that it is given.

container::add_mounts() {
  local cmk_folder cmk_binds cmk_index cmk_quote='"'
  description::is_new || return 0
  if description::has image; then
    container::binds cmk_binds
    # Unlike -v, --mount takes any path, as CSV, and never creates it.
    cmk_binds=("${cmk_binds[@]//$cmk_quote/$cmk_quote$cmk_quote}")
    for ((cmk_index = 0; cmk_index < ${#cmk_binds[@]}; cmk_index += 3)); do
      cmk::append "$1" --mount "type=bind,\"source=${cmk_binds[cmk_index]}\",\"target=${cmk_binds[cmk_index + 1]}\",readonly=${cmk_binds[cmk_index + 2]}"
    done
  fi
  ! description::has toolbox || toolbox::add_mount "$1"
  description::value cmk_folder folder || true
  container::add_lent "$1" "$cmk_folder"
  container::add_script "$1"
}

# container::binds ARRAY: three words for each path of the engine's host: from, to, and `true` if it is read-only.
container::binds() {
  local cmk_host cmk_paths cmk_path
  cmk::fill "$1"
  engine::host_folder cmk_host
  ! description::value cmk_path bring || cmk::append "$1" "$cmk_host" "$cmk_path" false
  if description::has socket 1 || { description::has image && ! description::has socket 0; }; then
    engine::host_socket cmk_host
    [[ -n $cmk_host ]] || ! description::has socket 1 || cmk::fail 'socket=1 needs an engine that is reached through a socket'
    [[ -z $cmk_host ]] || cmk::append "$1" "$cmk_host" /var/run/docker.sock false
  fi
  ! description::has socket 0 || ! description::has own_socket || cmk::fail 'socket=0 cannot withhold a socket that the service itself mounts'
  description::values cmk_paths mount
  for cmk_path in "${cmk_paths[@]}"; do cmk::append "$1" "${cmk_path%:*}" "${cmk_path##*:}" false; done
  description::values cmk_paths show
  for cmk_path in "${cmk_paths[@]}"; do cmk::append "$1" "${cmk_path%:*}" "${cmk_path##*:}" true; done
}

# container::socket_group VARIABLE: the group that a user other than root needs for socket=1. Fails if there is none.
container::socket_group() {
  local cmk_socket cmk_group=0
  description::has socket 1 && description::has user && ! engine::is_rootless || return
  engine::socket cmk_socket
  # shellcheck disable=SC2012 # stat's options differ between systems.
  engine::is_virtual || cmk_group=$(ls -lnL "$cmk_socket" 2>/dev/null | awk '{ print $4 }') || return
  cmk::assign "$1" "$cmk_group"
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

# container::check_sight NAME: after a failure, stops with the cause if the engine cannot see the current folder.
# Compose creates a folder that it is to mount, so a file in it is asked for. It leaves a container of that name.
container::check_sight() {
  local image host file answer cure quote='"'
  description::has folder && description::image image || return 0
  engine::host_folder host
  for file in * .[!.]* ''; do [[ ! -f $file || -L $file ]] || break; done
  file=$host/$file
  answer=$(docker create --name "$1" --pull never --entrypoint true \
    --mount "type=bind,\"source=${file//$quote/$quote$quote}\",target=/.cmk/file" "$image" </dev/null 2>&1) || true
  container::sight_hint cure
  [[ $answer != *'source path does not exist'* && $answer != *'is not shared'* ]] ||
    cmk::fail "the Docker engine cannot see $host" "$cure"
}

# container::sight_hint VARIABLE
container::sight_hint() {
  cmk::assign "$1" 'use an engine that shares this folder, or @sealed(IMAGE), which sends a rule its inputs'
}
