# shellcheck disable=SC2034
# A terminal UI in a container. One container stands for one socket, and the functions that would talk to
# tmux are run inside it instead. A file named for it in the cache spares host sessions from asking Docker.

tux::wants_container() {
  [[ -z ${CMK_TUX_CONTAINER-} ]] && { [[ ${TUI_CONTAINER-} == 1 ]] || ! tool::on_host tmux; }
}

# Whether a container has sessions on this socket. Sets `cmk_name`. One that has none left is waited for.
tux::contained() {
  local deadline=$((SECONDS + 30))
  cmk_name=cmk-tux-$(tux::digest "$HOSTNAME:$cmk_tmux_socket")
  [[ -z ${CMK_TUX_CONTAINER-} && -e .cmk/cache/$cmk_name ]] || return
  ! docker exec "$cmk_name" tmux -S "$(tux::inner_socket)" has-session </dev/null >/dev/null 2>&1 || return 0
  while docker container inspect "$cmk_name" </dev/null >/dev/null 2>&1 && ((SECONDS < deadline)); do sleep 0.1; done
  rm -f ".cmk/cache/$cmk_name"
  return 1
}

# The default socket stays inside, since not every engine can put one in a mounted folder.
tux::inner_socket() {
  case $cmk_tmux_socket in
    "$PWD"/.cmk/cache/*) echo /tmp/tmux.sock ;;
    "$PWD"/*) echo "/workspace${cmk_tmux_socket#"$PWD"}" ;;
    *) echo "/run/tux/${cmk_tmux_socket##*/}" ;;
  esac
}

tux::start_container() {
  local cmk_make cmk_inside=${cmk_runtime#"$CMK_WORKDIR"/} entrypoint=bash tty=0 inner
  tool::on_host tmux || tool::on_host docker || cmk::fail 'a terminal UI needs tmux or Docker, and neither is on PATH' \
    'install tmux'
  ! tux::tmux has-session 2>/dev/null || cmk::fail "the host's tmux is using $cmk_tmux_socket" 'tux.panic closes it'
  # Selecting an inline image builds it.
  [[ ${TUI_BOOTSTRAP:-tux.require} == tux.require ]] || tux::run_hook "$TUI_BOOTSTRAP"
  docker::select "$TUI_CONTAINER_IMAGE"
  program::command
  dispatch::lend_makefiles
  tux::make_socket_folder
  inner=$(tux::inner_socket)
  [[ $inner != /run/tux/* ]] || docker::mount "${cmk_tmux_socket%/*}/" /run/tux
  cmk_launcher+=(--detach -e CMK_DIND=1 -e "CMK_TUX_CONTAINER=$cmk_name" -e "TUI_TMUX_SOCKET=$inner")
  temp::cache
  : >"$cmk_cache/$cmk_name"
  container::run "$cmk_inside" --run tux::hold </dev/null >/dev/null
  docker exec "$cmk_name" bash -c 'hash make tmux' </dev/null >&2 || {
    docker rm -f "$cmk_name" >/dev/null 2>&1
    cmk::fail "$TUI_CONTAINER_IMAGE cannot run a terminal UI" 'TUI_CONTAINER_IMAGE needs bash, make and tmux'
  }
}

# tux::inside FUNCTION [ARG]...: calls it in the container.
tux::inside() {
  local cmk_make cmk_launcher=(docker exec) cmk_options=() cmk_folder='' cmk_host_socket='' cmk_words cmk_status=0
  local cmk_inside=${cmk_runtime#"$CMK_WORKDIR"/} env="${env-} geometry TUX_LAYOUT_CALLBACK COLUMNS LINES ${!TUI_*} ${!COMPOSE_*}"
  env=${env/TUI_TMUX_SOCKET/}
  [[ $1 != tux::open ]] || ! tux::wants_terminal || cmk_options+=(-it -e TERM=xterm-256color)
  [[ -z ${CMK_TUX_STAGED-} ]] || tux::keep_program "$(tux::watch_container)"
  program::command
  container::forward_variables
  dispatch::carry_assignments
  printf -v cmk_words '%q ' make "${cmk_make[@]:1}"
  process::guard "${cmk_launcher[@]}" "${cmk_options[@]}" -e "CMK_MAKE=$cmk_words" -e CMK_WORKDIR=/workspace \
    -e "CMK_TUX_PROJECT=${CMK_WORKDIR##*/}" "$cmk_name" \
    bash "$cmk_inside" --run supervisor::serve "$cmk_name" bash "$cmk_inside" --run "$@" || cmk_status=$?
  tux::contained || true
  return "$cmk_status"
}

# Prints the id of a process on this host that lives as long as the container.
tux::watch_container() (
  tux::let_go
  set -m
  nohup docker wait "$cmk_name" </dev/null >/dev/null 2>&1 &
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
  rm -f "$cmk_tmux_socket"
}
