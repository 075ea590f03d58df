# The user's terminal.

tux::wants_terminal() {
  [[ ${detach-} != 1 && -t 0 && -t 2 && ${TERM:-dumb} != dumb ]]
}

# Prints COLUMNSxROWS for the window: the terminal less the status bar, or a guess at the one to come.
tux::screen_size() {
  local rows=0 columns=0 saved='^[0-9a-f]{4},([1-9][0-9]{0,3}x[1-9][0-9]{0,3}),'
  ! tux::wants_terminal || read -r rows columns <<<"$(stty size)"
  if ((rows > 0 && columns > 0)); then
    echo "${columns}x$((rows - 1))"
  elif [[ ${geometry-} =~ $saved ]]; then
    echo "${BASH_REMATCH[1]}"
  else
    echo "${COLUMNS:-160}x$((${LINES:-49} - 1))"
  fi
}

tux::attach() {
  local pids
  if [[ ${TMUX%%,*} -ef $CMK_TMUX_SOCKET ]]; then
    tux::tmux switch-client -t "=$CMK_TMUX_SESSION:" 2>/dev/null || tux::explain_attaching
    return
  fi
  pids=$(tux::pane_pids -s -t "=$CMK_TMUX_SESSION:")
  # tmux draws on stdin's terminal. Its parting words are not data.
  TMUX='' process::guard tmux -S "$CMK_TMUX_ADDRESS" attach-session -t "=$CMK_TMUX_SESSION:" >/dev/null || ! tux::running
  # shellcheck disable=SC2086
  if tux::running; then tux::explain_attaching; else tux::await_panes $pids; fi
}

tux::explain_attaching() {
  local command
  printf -v command '%q ' tmux -S "$CMK_TMUX_ADDRESS" attach -t "$CMK_TMUX_SESSION"
  [[ -z ${CMK_TUX_CONTAINER-} ]] || command="docker exec -it $CMK_TUX_CONTAINER $command"
  log::info tux "running in the background. To attach: ${command% }"
}
