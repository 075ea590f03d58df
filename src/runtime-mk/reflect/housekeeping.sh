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
    [[ $path == "$cache/run" || $path == "$cache/leases" ]] || lease::held "$path" || rm -rf -- "$path"
  done
  [[ ! -e $cache/run ]] || rmdir "$cache/run" 2>/dev/null || return 0
  rm -rf "$cache"
  rmdir .cmk 2>/dev/null || true
}

# reflect::test_variable TARGET[/NAME]
reflect::test_variable() {
  [[ $1 == */* ]] || set -- "$1/$CMK_VARIABLE"
  program::target "$1" 2>/dev/null
}
