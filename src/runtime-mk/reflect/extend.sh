# The slow path of extend.mk.

# extend::compile FILE CACHE_NAME: prints the path of the Makefile. See cmk.plugin.path.
extend::compile() {
  temp::cache
  local source=$cmk_cache/$2
  # What it includes may have changed, so such a file is compiled whenever there is a compiler.
  if tool::on_host cmk || ! cmp -s -- "$1" "$source.unchecked"; then
    other::need_compiler "$1"
    mkdir -p "${source%/*}" && rm -f "$source" "$source.unchecked"
    cmk transpile --runtime none -o "$source.mk" -- "$1"
    if grep -q 'include.*\.cmk' -- "$1"; then cp -- "$1" "$source.unchecked"; else cp -- "$1" "$source"; fi
  fi
  echo "$source.mk"
}
