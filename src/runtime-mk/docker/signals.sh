# Ending containers with the run. A container's first process ignores the signals that it has no handler
# for, so passing them on is not enough.

# container::attend STOP COMMAND...: runs a docker client. If a signal ends this shell first, calls STOP.
# The client is in the background because bash takes no SIGINT while it waits for a foreground command.
container::attend() {
  local cmk_status=0
  log::command "${@:2}"
  cmk_client='' cmk_terminal=''
  [[ -z ${cmk_raw-} ]] || cmk_terminal=$(stty -g 2>/dev/null) || true
  cmk::defer container::abandon "$1" "${cmk_name-}"
  "${@:2}" <&0 &
  cmk_client=$!
  if [[ -n $cmk_terminal && -z ${cmk_hears_interrupt-} ]]; then container::keep_interrupt </dev/null >/dev/null 2>&1 & fi
  container::follow_recipes </dev/null >/dev/null 2>&1 &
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
    [[ -z $cmk_terminal ]] || stty "$cmk_terminal" </dev/tty
  } </dev/null >/dev/null 2>&1
}

# On a terminal, Ctrl-C goes to the container as a key. If its first process is deaf to that, this makes
# it a signal for us again. (`--init` would do, but not every engine or image has it.)
container::keep_interrupt() {
  local looks=0 status deaf='SigCgt:.[0-9a-f]*[014589cd]'$'\n'
  while sleep 0.3 && kill -0 "$cmk_client" && ((looks < 3)); do
    [[ $(docker ps -q --filter "name=^$cmk_name\$") ]] || continue
    status=$(docker exec "$cmk_name" cat /proc/1/status) || return 0
    if [[ $status =~ $deaf ]]; then
      stty isig </dev/tty
      return
    fi
    sleep $((++looks))
  done
}

# make passes SIGTERM to a recipe's shell alone, which leaves the rest of `a | b` running. This passes it on.
container::follow_recipes() {
  local shell shells
  shells=$(container::waiting_recipes)
  while [[ -n $shells ]] && sleep 0.3 && kill -0 "$cmk_client"; do
    for shell in $shells; do process::alive "$shell" || { kill $$ && return; }; done
  done
}

# Prints the ids of the recipes' shells above this one that can end first only by a signal. The search stops at
# whatever may have left this one running on purpose: a `&`, a process substitution, the runtime or another program.
container::waiting_recipes() {
  local pid parent name parents=() names=() line
  local shell='^[^ ]*sh( -[^ ]+| pipefail)* -[a-z]*c (.*)' detaches='[^&<>|]&([^&>]|$)|[<>]\('
  while read -r pid parent name; do parents[pid]=$parent names[pid]=$name; done < <(process::table)
  for ((pid = PPID; pid > 1; pid = parents[pid])); do
    [[ ${names[pid]-} != *make ]] || continue
    [[ $(process::arguments "$pid" | tr '\0' ' ') =~ $shell ]] || return 0
    line=${BASH_REMATCH[2]}
    [[ ! $line =~ $detaches && ${line%% --here *} != '. '*' --run '* ]] || return 0
    [[ ${names[parents[pid]]-} != *make ]] || echo "$pid"
  done
}

# container::stop NAME. Under `exec` the container is the service's own, so only a dispatched target ends.
container::stop() {
  if [[ $cmk_via == exec ]]; then
    "${cmk_launcher[@]}" -T "$cmk_subject" bash "${cmk_runtime#"$CMK_WORKDIR"/}" --run supervisor::end_served "$1"
  else
    docker stop -t 2 "$1"
    docker rm -fv "$1"
  fi
}
