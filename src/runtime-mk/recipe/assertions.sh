# assert::env NAMES...: names are separated by commas or spaces.
assert::env() {
  local cmk_name cmk_names cmk_missing=''
  IFS=', ' read -r -a cmk_names <<<"${*#/}"
  for cmk_name in "${cmk_names[@]}"; do
    args::check_name "$cmk_name" || return
    [[ -n ${!cmk_name-} ]] || cmk_missing+=" $cmk_name"
  done
  [[ -z $cmk_missing ]] || { log::error "required, but not set:$cmk_missing" && return 1; }
}

# assert::tool TOOL [HINT]
assert::tool() {
  cmk::has "$1" || cmk::fail "$1 is not on PATH" "${2:-install it and run this again}"
}
