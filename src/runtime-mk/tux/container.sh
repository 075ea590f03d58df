# A terminal UI in a container. One container stands for one socket, and the functions that would talk to
# tmux are run inside it instead. A file named for it in the cache spares host sessions from asking Docker.
#
# cmk_tux_container  its name, once tux::contained has looked for it

tux::wants_container() {
  [[ -z ${CMK_TUX_CONTAINER-} ]] && { [[ ${TUI_CONTAINER-} == 1 ]] || ! cmk::has tmux; }
}

# Whether a container has sessions on this socket. One that has none left is waited for.
tux::contained() {
  local deadline=$((SECONDS + 30))
  cmk_tux_container=cmk-tux-$(tux::digest "$HOSTNAME:$CMK_TMUX_SOCKET")
  [[ -z ${CMK_TUX_CONTAINER-} && -e .cmk/cache/$cmk_tux_container ]] || return
  ! docker exec "$cmk_tux_container" tmux -S "$(tux::inner_socket)" has-session </dev/null >/dev/null 2>&1 || return 0
  while docker container inspect "$cmk_tux_container" </dev/null >/dev/null 2>&1 && ((SECONDS < deadline)); do sleep 0.1; done
  rm -f ".cmk/cache/$cmk_tux_container"
  return 1
}

# The default socket stays inside, since not every engine can put one in a mounted folder.
tux::inner_socket() {
  case $CMK_TMUX_SOCKET in
    "$PWD"/.cmk/cache/*) echo /tmp/tmux.sock ;;
    "$PWD"/*) echo "/workspace${CMK_TMUX_SOCKET#"$PWD"}" ;;
    *) echo "/run/tux/${CMK_TMUX_SOCKET##*/}" ;;
  esac
}

tux::start_container() {
  local box=() inner cache
  cmk::has tmux || cmk::has docker || cmk::fail 'a terminal UI needs tmux or Docker, and neither is on PATH' \
    'install tmux'
  ! tux::tmux has-session 2>/dev/null || cmk::fail "the host's tmux is using $CMK_TMUX_SOCKET" 'tux.panic closes it'
  # Describing an inline image builds it.
  [[ ${TUI_BOOTSTRAP:-tux.require} == tux.require ]] || tux::run_hook "$TUI_BOOTSTRAP"
  docker::describe box "$TUI_CONTAINER_IMAGE"
  dispatch::describe_files box
  tux::make_socket_folder
  inner=$(tux::inner_socket)
  [[ $inner != /run/tux/* ]] || box+=("mount=${CMK_TMUX_SOCKET%/*}/:/run/tux")
  box+=("name=$cmk_tux_container" detach=1 tty=0 entrypoint=bash)
  box+=(set=CMK_DIND=1 "set=CMK_TUX_CONTAINER=$cmk_tux_container" "set=TUI_TMUX_SOCKET=$inner")
  temp::cache cache
  : >"$cache/$cmk_tux_container"
  container::run "${box[@]}" -- "${CMK_RUNTIME#"$CMK_WORKDIR"/}" --run tux::hold </dev/null >/dev/null
  docker exec "$cmk_tux_container" bash -c 'hash make tmux' </dev/null >&2 || {
    docker rm -f "$cmk_tux_container" >/dev/null 2>&1
    cmk::fail "$TUI_CONTAINER_IMAGE cannot run a terminal UI" 'TUI_CONTAINER_IMAGE needs bash, make and tmux'
  }
}

# tux::inside FUNCTION [ARG]...: calls it in the container.
tux::inside() {
  local runtime=${CMK_RUNTIME#"$CMK_WORKDIR"/} settings=() command status=0 names="${!TUI_*} ${!COMPOSE_*}"
  local box=("container=$cmk_tux_container" socket=0 tty=0 "set=CMK_TUX_PROJECT=${CMK_WORKDIR##*/}")
  box+=("env=${env-} geometry TUX_LAYOUT_CALLBACK COLUMNS LINES ${names/TUI_TMUX_SOCKET/}")
  [[ -z ${CMK_TUX_STAGED-} ]] || tux::keep_program "$(tux::watch_container)"
  dispatch::describe_run box
  program::tell settings /workspace
  box+=("${settings[@]/#/set=}")
  command=(bash "$runtime" --run supervisor::serve "$cmk_tux_container" bash "$runtime" --run "$@")
  # tmux draws on stdin's terminal, so stdout need not be one.
  if [[ $1 == tux::open ]] && tux::wants_terminal; then
    container::run "${box[@]}" docker_args=-t set=TERM=xterm-256color -- "${command[@]}" || status=$?
  else
    container::run "${box[@]}" -- "${command[@]}" </dev/null || status=$?
  fi
  tux::contained || true
  return "$status"
}

# Prints the id of a process on this host that lives as long as the container.
tux::watch_container() (
  tux::let_go
  set -m
  nohup docker wait "$cmk_tux_container" </dev/null >/dev/null 2>&1 &
  echo $!
)

# The container's first process. It waits for `tux::open`, then stays while tmux or a command from outside runs.
tux::hold() {
  trap exit TERM INT
  tux::locate
  cmk::defer tux::release
  until [[ -e /tmp/.cmk.tux.opened ]] || ((SECONDS > 60)); do sleep 0.1; done
  while tux::busy; do sleep 0.5; done
}

tux::busy() {
  [[ -n $(process::table | awk '$1 != 1 && ($2 == 0 || $3 ~ /^tmux/)') ]]
}

tux::release() {
  tux::tmux kill-server 2>/dev/null
  # shellcheck disable=SC2046
  tux::await_panes $(process::descendants $$)
  rm -f "$CMK_TMUX_SOCKET"
}
