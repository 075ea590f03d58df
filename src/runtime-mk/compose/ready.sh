# Waiting until services are healthy. Compose's own `--wait` takes a task that has done its work for a failure.

group::do_ready() {
  local started=1 waiting failed since=$SECONDS
  [[ ${timeout:-0} =~ ^[0-9]+$ ]] || cmk::fail "timeout is '${timeout-}', which is not a whole number of seconds"
  prepare::images "$@"
  group::start "$@" || started=''
  # It may be a dependency that failed.
  [[ -n $started ]] || set --
  while sleep 0.2 && ready::look waiting failed "$@"; do
    [[ -z $failed ]] || ready::fail "${failed%% *}" "${failed#* }"
    [[ -n $started ]] || exit 1
    [[ -n $waiting ]] || return 0
    ((${timeout:-0} == 0 || SECONDS - since <= ${timeout:-0})) || ready::fail "$waiting" "is not healthy after ${timeout-} seconds"
  done
}

# ready::look WAITING FAILED [SERVICE]...: sets those variables, to a service that is still starting, and to one that
# has failed, followed by how.
ready::look() {
  local cmk_project cmk_service cmk_status
  cmk::assign "$1" ''
  cmk::assign "$2" ''
  facts::value cmk_project . project || true
  while read -r cmk_service cmk_status; do
    [[ $# == 2 || " ${*:3} " == *" $cmk_service "* ]] || continue
    case $cmk_status in
      *'(unhealthy)') cmk::assign "$2" "$cmk_service is unhealthy" ;;
      *starting')' | Created) cmk::assign "$1" "$cmk_service" ;;
      Up* | 'Exited (0)'*) ;;
      *\(*\)*) cmk_status=${cmk_status#*\(} && cmk::assign "$2" "$cmk_service ended with status ${cmk_status%%\)*}" ;;
    esac
  done <<<"$(ready::list "$cmk_project")"
}

ready::list() {
  engine::docker ps --all --filter "label=com.docker.compose.project=$1" --filter label=com.docker.compose.oneoff=False \
    --format '{{.Label "com.docker.compose.service"}} {{.Status}}'
}

# ready::fail SERVICE HOW
ready::fail() {
  group::print_logs --tail 20 "$1" >&2 || true
  cmk::fail "$1 $2"
}
