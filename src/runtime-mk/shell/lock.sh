# Taking turns at work that one process should do for all, such as building an image. A lock is a note that holds
# its owner's id. It only prevents a clash, so where there is no room for one the work goes on without.
# (stage/claim.sh guards data, across containers, and needs more than this.)

# lock::take NAME: waits for it, unless this shell has it. It is released when the shell exits.
lock::take() {
  local path owner blank=0
  notes::path path "lock.$1" && ! lock::is_mine "$1" || return 0
  cmk::defer lock::release "$1"
  until lock::create "$path"; do
    if notes::read owner "lock.$1"; then
      blank=0
      process::alive "$owner" || ! lock::is_owned_by "$1" "$owner" || rm -f "$path"
    elif ((++blank > 10)); then
      rm -f "$path"
      return
    fi
    sleep 0.1
  done
}

lock::release() {
  local path
  ! lock::is_mine "$1" || { notes::path path "lock.$1" && rm -f "$path"; }
}

lock::is_taken() {
  local path
  notes::path path "lock.$1" && [[ -e $path ]]
}

lock::is_mine() {
  lock::is_owned_by "$1" $$
}

# lock::is_owned_by NAME PID
lock::is_owned_by() {
  local owner
  notes::read owner "lock.$1" && [[ $owner == "$2" ]]
}

lock::create() {
  local status=0
  set -C
  { echo $$ >"$1"; } 2>/dev/null || status=1
  set +C
  return "$status"
}
