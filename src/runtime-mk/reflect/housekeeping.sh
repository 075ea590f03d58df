# reflect::versions MAKE RUNTIME
reflect::versions() {
  json::object "make_version=$1" "bash_version=${BASH_VERSION%%(*}" "compose.mk=$2"
}

# A compiled program is read again for each nested make, so one that a make names on its command line stays.
reflect::clean() {
  local path pid name running='' cache=.cmk/cache
  while read -r pid _ name; do
    [[ $name != *make ]] || running+=$(process::arguments "$pid" 2>/dev/null | tr '\0' '\n')$'\n' || true
  done < <(process::table)
  for path in "$cache"/run/* "$cache"/*; do
    [[ $running == *"$path"[/$'\n']* ]] || rm -rf -- "$path"
  done
  [[ -d $cache/run ]] || rm -rf "$cache"
  rmdir .cmk 2>/dev/null || true
}
