# Running a container. This is the only place that does; description.sh says what it takes.

# container::run DESCRIPTION... -- [ARG]...: stdin, stdout and the status are the container's.
container::run() {
  local words=() prologue
  while [[ $1 != -- ]]; do words+=("$1") && shift; done
  description::open "name=cmk-$$-$RANDOM$RANDOM" "${words[@]}"
  engine::require
  if description::is_new; then
    container::equip_git
    if description::has warm 1; then
      warm::enter prologue
      set -- -- -c "$prologue"$'\n'"$3" "${@:4}"
    else
      container::equip
    fi
  fi
  container::launch "${@:2}"
}

# container::launch [ARG]...: runs the client for a description that is complete.
container::launch() {
  local name terminal command=() status=0
  description::value name name
  container::choose_terminal terminal
  container::client command
  container::add_options command "$terminal"
  container::add_mounts command
  container::add_variables command "$terminal"
  container::add_command command "$@"

  sharing::take_turn "$name"
  container::attend "$name" "$terminal" container::stop "${command[@]}" || status=$?
  sharing::end_turn "$status"
  ((status == 0)) || container::note_failure
  ((status == 0)) || ! description::is_new || container::clear_failure "$name" "$status"
  return "$status"
}

container::note_failure() {
  local place
  description::value place title || description::value place service || description::value place image || description::value place container
  journal::note place "$place" || true
}

# container::clear_failure NAME STATUS. make fails with 2, and has seen the folder if it got that far.
container::clear_failure() {
  (($2 > 128)) || { (($2 == 2)) && ! description::has script; } || container::check_sight "$1"
  # A client that died, of a closed pipe for one, leaves its container running.
  docker rm -fv "$1" </dev/null >/dev/null 2>&1 || engine::diagnose
}

# container::shell DESCRIPTION...: runs bash, or sh where there is none, with the words of `cmd`.
container::shell() {
  local arguments=() wanted
  keywords::shell_words arguments cmd "${cmd-}"
  keywords::value wanted tty "$@" || wanted=1
  # shellcheck disable=SC2016
  container::run "$@" entrypoint=sh "tty=$wanted" interrupts=1 -- -c 'exec "$(command -v bash || echo sh)" "$@"' sh "${arguments[@]}"
}

# container::choose_terminal VARIABLE: sets it to `plain`, to `raw`, or to `watched` if Ctrl-C may fall on deaf ears.
# A container's terminal puts ours in raw mode, which would garble the other jobs of a parallel make.
container::choose_terminal() {
  local cmk_parallel=' -j( |[2-9]|1[0-9])'
  if [[ ! -t 0 || ! -t 1 ]] || description::has tty 0 || { ! description::has tty && [[ " ${MAKEFLAGS%% -- *} " =~ $cmk_parallel ]]; }; then
    cmk::assign "$1" plain
  elif description::has interrupts; then
    cmk::assign "$1" raw
  else
    cmk::assign "$1" watched
  fi
}

# container::stop NAME. In a container that lives on, only what this run started ends.
container::stop() {
  local command=() ending place
  description::values ending end
  if description::is_new; then
    docker stop -t 2 "$1"
    docker rm -fv "$1"
  elif ((${#ending[@]})); then
    container::client command
    description::value place container || { description::value place service && command+=(-T); }
    command+=("$place")
    ! description::has toolbox || toolbox::add_wrapper command
    "${command[@]}" "${ending[@]}"
  fi
}
