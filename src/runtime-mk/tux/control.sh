# Controlling a session that is open, from inside it or outside.

# tux::control FUNCTION [ARG]...
tux::control() {
  tux::locate
  if tux::contained; then
    tux::inside tux::control "$@"
  else
    tux::running || cmk::fail "no terminal UI named '$CMK_TMUX_SESSION' is open on $CMK_TMUX_SOCKET" 'tux.open/A,B opens one'
    "$@"
  fi
}

# The same, for a function that has nothing to do when there is no server.
tux::if_running() {
  tux::locate
  if tux::contained; then
    tux::inside tux::if_running "$@"
  elif tux::tmux has-session 2>/dev/null; then
    "$@"
  fi
}

# Prints the id of pane N of the current window.
tux::find_pane() {
  local found=''
  [[ ! $1 =~ ^[0-9]+$ ]] || found=$(tux::tmux list-panes -t "=$CMK_TMUX_SESSION:" -f "#{==:#P,$1}" -F '#D')
  [[ -n $found ]] || cmk::fail "there is no pane '$1'" "the panes are numbered from 1 to $(tux::ask '#{window_panes}')"
  echo "$found"
}

tux::send() {
  local pane
  [[ $1 == */?* ]] || cmk::fail "tux.pane/$1 names no target" 'write tux.pane/N/TARGET'
  pane=$(tux::find_pane "${1%%/*}")
  program::check_goal "${1#*/}"
  tux::check_targets "${1#*/}"
  tux::keep_program "$(tux::ask '#{pid}')"
  tux::share_environment
  (tux::say_run "$pane" "${1#*/}") | tux::obey
}

tux::focus() {
  local pane
  pane=$(tux::find_pane "$1")
  tux::tmux select-pane -t "$pane"
}

tux::retitle() {
  local pane
  [[ -n $2 ]] || cmk::fail 'the title is missing' 'set title'
  pane=$(tux::find_pane "$1")
  tux::say_title "$pane" "$2" | tux::obey
}

tux::message() {
  local client
  [[ -n $1 ]] || cmk::fail 'the message is missing' 'set msg'
  {
    tux::say set-option -t "=$CMK_TMUX_SESSION:" -- @cmk_message "$1"
    tux::tmux list-clients -t "=$CMK_TMUX_SESSION:" -F '#{client_name}' | while read -r client; do
      tux::say display-message -c "$client" -d 3000 '#{q/h:@cmk_message}'
    done
  } | tux::obey
}

tux::list() {
  tux::tmux list-panes -a -F $'#S\t#P\t#{pane_pid}\t#T'
}

tux::quit() {
  local pids
  tux::running || return 0
  pids=$(tux::pane_pids -s -t "=$CMK_TMUX_SESSION:")
  tux::tmux kill-session -t "=$CMK_TMUX_SESSION:"
  # shellcheck disable=SC2086
  tux::await_panes $pids
}

# shellcheck disable=SC2086
tux::panic() {
  local pids
  pids=$(tux::pane_pids -a)
  tux::tmux kill-server
  process::await 2 $pids || process::end KILL $pids
}
