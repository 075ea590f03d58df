# Ending containers with the run. A container's first process ignores the signals that it has no handler
# for, so passing them on is not enough.

# container::attend STOP COMMAND...: runs a docker client. If a signal ends this shell first, calls STOP.
# The client is in the background because bash takes no SIGINT while it waits for a foreground command.
container::attend() {
  local cmk_status=0
  log::command "${@:2}"
  cmk_client=''
  cmk::defer container::abandon "$1" "${cmk_name-}"
  "${@:2}" <&0 &
  cmk_client=$!
  wait "$cmk_client" || cmk_status=$?
  cmk_client=''
  return "$cmk_status"
}

# container::abandon STOP NAME. STOP is called again once the client is gone, in case it was still creating.
container::abandon() {
  local client=$cmk_client
  [[ -n $client ]] || return 0
  cmk_client=''
  {
    "$1" "$2"
    CMK_GRACE_SECONDS=1 process::end TERM "$client"
    "$1" "$2"
  } </dev/null >/dev/null 2>&1
}

# container::stop NAME. Under `exec` the container is the service's own, so only a dispatched target ends.
container::stop() {
  if [[ $cmk_via == exec ]]; then
    "${cmk_launcher[@]}" -T "$cmk_subject" bash "${cmk_runtime#"$CMK_WORKDIR"/}" --run dispatch::end "$1"
  else
    docker stop -t 2 "$1"
    docker rm -fv "$1"
  fi
}
