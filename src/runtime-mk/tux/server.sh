# Talking to the private tmux server.

# Sets `cmk_tmux_socket`, an absolute path, and `cmk_session`.
tux::locate() {
  # tmux would alter these characters, or read them as part of a target or a format.
  cmk_session=${TUI_TMUX_SESSION_NAME:-tui} && cmk_session=${cmk_session//[.:#\$\\;]/_}
  cmk_tmux_socket=${TUI_TMUX_SOCKET:-.cmk/cache/tmux.sock}
  if [[ $cmk_tmux_socket == .cmk/cache/* && ! -w . && ! -w .cmk/cache ]]; then
    cmk_tmux_socket=${XDG_CACHE_HOME:-$HOME/.cache}/cmk/$(tux::digest "$PWD").sock
  fi
  [[ $cmk_tmux_socket == /* ]] || cmk_tmux_socket=$PWD/${cmk_tmux_socket#./}
  tux::choose_address
}

# Sets `cmk_address`, the socket as tmux is told it: 103 bytes at most, and $TMUX ends it at a comma.
tux::choose_address() {
  local LC_ALL=C
  cmk_address=$cmk_tmux_socket
  [[ ${#cmk_address} -le 100 && $cmk_address != *,* ]] || cmk_address=${cmk_address#"$PWD"/}
  ((${#cmk_address} <= 103)) || cmk::fail "the path of the socket is too long: $cmk_tmux_socket" \
    'set TUI_TMUX_SOCKET to a path of 100 bytes at most'
}

tux::digest() {
  cksum <<<"$1" | cut -d ' ' -f 1
}

tux::tmux() {
  TMUX_PANE='' tmux -u -S "$cmk_address" "$@"
}

tux::running() {
  tux::tmux has-session -t "=$cmk_session" 2>/dev/null
}

# tux::ask FORMAT [TARGET]: by default, about the session's current pane.
tux::ask() {
  tux::tmux display-message -p -t "${2:-=$cmk_session:}" "$1"
}

# tux::say COMMAND [ARG]...: prints a line for `tux::obey`, in which each word stays text.
tux::say() {
  local word line=$1 slash=\\
  for word in "${@:2}"; do
    word=${word//"$slash"/"$slash$slash"} && word=${word//\"/"$slash"\"} && word=${word//\$/"$slash"\$}
    word=${word//\~/"$slash"\~} && word=${word//$'\n'/"$slash"n} && line+=" \"$word\""
  done
  printf '%s\n' "$line"
}

# Runs the tmux commands on stdin. Unlike arguments, these have no size limit and do not show in `ps`.
tux::obey() {
  tux::tmux source-file -
}

tux::check_version() {
  local version old='^tmux ([12]\.|3\.[01]([a-z]|$))'
  version=$(tmux -V)
  [[ ! $version =~ $old ]] || cmk::fail "terminal UIs need tmux 3.2 or later, and this is $version" \
    'set TUI_CONTAINER=1 to use one in a container'
}

# Prepares a subshell for starting what outlives this run: no supervisor, no jobserver, no open files.
tux::let_go() {
  local file jobs=' ?(--jobserver-[a-z]+=[^ ]*|-j[0-9]*)( |$)' flags=${MAKEFLAGS-} assignments=''
  [[ " $flags" != *' -- '* ]] || { assignments=" -- ${flags#*-- }" && flags=${flags%%-- *}; }
  while [[ $flags =~ $jobs ]]; do flags=${flags/"${BASH_REMATCH[0]}"/ }; done
  export MAKEFLAGS=$flags$assignments TUI_TMUX_SOCKET=$cmk_tmux_socket
  unset "${!CMK_SUPERVISOR_@}" CMK_AT_EXIT_TARGETS CMK_TUX_STAGED MAKELEVEL MFLAGS TMUX TMUX_PANE COLUMNS LINES
  for file in /dev/fd/*; do
    [[ ${file##*/} == [012] ]] || eval "exec ${file##*/}>&-"
  done
}

# A server that is running already has the environment of whoever started it.
tux::share_environment() (
  local name
  tux::let_go
  for name in $(compgen -e); do tux::say set-environment -t "=$cmk_session:" "$name" "${!name}"; done | tux::obey
)

# tux::keep_program PID: `cmk exec` prunes no compiled program while a process in its lease is alive.
tux::keep_program() {
  [[ -z ${CMK_TUX_STAGED-} ]] || lease::join "$CMK_TUX_STAGED" "$1"
}

tux::make_socket_folder() {
  [[ $cmk_tmux_socket != "$PWD"/.cmk/cache/* ]] || temp::cache
  [[ ! -e $cmk_tmux_socket || -S $cmk_tmux_socket ]] || cmk::fail "TUI_TMUX_SOCKET names a file that is not a socket: $cmk_tmux_socket"
  mkdir -p "${cmk_tmux_socket%/*}/"
}
