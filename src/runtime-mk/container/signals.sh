# Ending containers with the run. A container's first process ignores the signals that it has no handler
# for, so passing them on is not enough.
#
# cmk_attended_client  the process id of the docker client, while it runs

# container::attend SUBJECT plain|raw|watched STOP COMMAND...: runs a docker client. If a signal ends this shell
# first, calls `STOP SUBJECT`. The client is in the background because bash takes no SIGINT while it waits for a
# foreground command.
container::attend() {
  local status=0 settings=''
  log::command "${@:4}"
  cmk_attended_client=''
  [[ $2 == plain ]] || settings=$(stty -g 2>/dev/null) || true
  cmk::defer container::abandon "$3" "$1" "$settings"
  "${@:4}" <&0 &
  cmk_attended_client=$!
  if [[ -n $settings && $2 == watched ]]; then container::keep_interrupt "$1" "$cmk_attended_client" </dev/null >/dev/null 2>&1 & fi
  container::follow_recipes "$cmk_attended_client" </dev/null >/dev/null 2>&1 &
  wait "$cmk_attended_client" || status=$?
  cmk_attended_client=''
  return "$status"
}

# container::abandon STOP SUBJECT TERMINAL_SETTINGS. STOP is called again once the client is gone, in case it was
# still creating.
container::abandon() {
  local client=$cmk_attended_client
  [[ -n $client ]] || return 0
  cmk_attended_client=''
  {
    "$1" "$2"
    CMK_GRACE_SECONDS=1 process::end TERM "$client"
    "$1" "$2"
    [[ -z $3 ]] || stty "$3" </dev/tty
  } </dev/null >/dev/null 2>&1
}

# container::keep_interrupt NAME CLIENT_PID: on a terminal, Ctrl-C goes to the container as a key. If its first process
# is deaf to that, this makes it a signal for us again. (`--init` would do, but not every engine or image has it.)
container::keep_interrupt() {
  local looks=0 status deaf='SigCgt:.[0-9a-f]*[014589cd]'$'\n'
  while sleep 0.3 && kill -0 "$2" && ((looks < 3)); do
    [[ $(docker ps -q --filter "name=^$1\$") ]] || continue
    status=$(docker exec "$1" cat /proc/1/status) || return 0
    if [[ $status =~ $deaf ]]; then
      stty isig </dev/tty
      return
    fi
    sleep $((++looks))
  done
}
