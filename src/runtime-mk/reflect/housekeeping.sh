# reflect::versions MAKE RUNTIME
reflect::versions() {
  json::object "make_version=$1" "bash_version=${BASH_VERSION%%(*}" "compose.mk=$2"
}

# A compiled program is read again by each nested make, so it stays while it runs.
reflect::clean() {
  local path cache=.cmk/cache
  [[ -d $cache && ! -L $cache && ! -L .cmk ]] || return 0
  [[ ! -L $cache/run ]] || rm "$cache/run"
  for path in "$cache"/run/* "$cache"/*; do
    [[ $path == "$cache/run" ]] || reflect::in_use "$path" || rm -rf -- "$path"
  done
  [[ ! -e $cache/run ]] || rmdir "$cache/run" 2>/dev/null || return 0
  rm -rf "$cache"
  rmdir .cmk 2>/dev/null || true
}

# reflect::in_use FOLDER: `cmk` notes each run of a compiled program in the folder's `pids`.
reflect::in_use() {
  local pid
  [[ -f $1/pids ]] || return 1
  while read -r pid; do ! process::alive "$pid" || return 0; done <"$1/pids"
  return 1
}
