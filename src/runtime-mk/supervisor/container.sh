# Supervising a dispatched target inside its container. It is in this early layer, so that bash reads little.

# supervisor::serve NAME COMMAND...: unlike make, it passes a signal on to everything.
supervisor::serve() {
  trap 'exit 130' INT
  [[ -z ${CMK_ASSIGNMENTS-} ]] || export MAKEFLAGS=" -- $CMK_ASSIGNMENTS"
  unset CMK_ASSIGNMENTS
  process::guard "${@:2}"
}

# supervisor::end_served NAME: ends that supervisor::serve, in a container that is to live on.
supervisor::end_served() {
  local pid name
  while read -r pid _ name; do
    [[ $name != bash || $(process::arguments "$pid" | tr '\0' ' ') != *":serve $1 "* ]] || kill "$pid" || true
  done < <(process::table)
}
