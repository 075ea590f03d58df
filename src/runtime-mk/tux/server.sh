# Talking to the private tmux server.
#
# tux::locate sets these for the whole folder:
#   CMK_TMUX_SOCKET   its socket, as an absolute path
#   CMK_TMUX_ADDRESS  the same as tmux is told it: 103 bytes at most, and $TMUX would end it at a comma
#   CMK_TMUX_SESSION  the session's name

tux::locate() {
  # tmux would alter these characters, or read them as part of a target or a format.
  CMK_TMUX_SESSION=${TUI_TMUX_SESSION_NAME:-tui} && CMK_TMUX_SESSION=${CMK_TMUX_SESSION//[.:#\$\\;]/_}
  CMK_TMUX_SOCKET=${TUI_TMUX_SOCKET:-.cmk/cache/tmux.sock}
  if [[ $CMK_TMUX_SOCKET == .cmk/cache/* && ! -w . && ! -w .cmk/cache ]]; then
    CMK_TMUX_SOCKET=${XDG_CACHE_HOME:-$HOME/.cache}/cmk/$(tux::digest "$PWD").sock
  fi
  [[ $CMK_TMUX_SOCKET == /* ]] || CMK_TMUX_SOCKET=$PWD/${CMK_TMUX_SOCKET#./}
  tux::choose_address
}

tux::choose_address() {
  local LC_ALL=C
  CMK_TMUX_ADDRESS=$CMK_TMUX_SOCKET
  [[ ${#CMK_TMUX_ADDRESS} -le 100 && $CMK_TMUX_ADDRESS != *,* ]] || CMK_TMUX_ADDRESS=${CMK_TMUX_ADDRESS#"$PWD"/}
  ((${#CMK_TMUX_ADDRESS} <= 103)) || cmk::fail "the path of the socket is too long: $CMK_TMUX_SOCKET" \
    'set TUI_TMUX_SOCKET to a path of 100 bytes at most'
}

tux::digest() {
  cksum <<<"$1" | cut -d ' ' -f 1
}

tux::tmux() {
  TMUX_PANE='' tmux -u -S "$CMK_TMUX_ADDRESS" "$@"
}

tux::running() {
  tux::tmux has-session -t "=$CMK_TMUX_SESSION" 2>/dev/null
}

# tux::ask FORMAT [TARGET]: by default, about the session's current pane.
tux::ask() {
  tux::tmux display-message -p -t "${2:-=$CMK_TMUX_SESSION:}" "$1"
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
  local jobs=' ?(--jobserver-[a-z]+=[^ ]*|-j[0-9]*)( |$)' flags=${MAKEFLAGS-} assignments=''
  [[ " $flags" != *' -- '* ]] || { assignments=" -- ${flags#*-- }" && flags=${flags%%-- *}; }
  while [[ $flags =~ $jobs ]]; do flags=${flags/"${BASH_REMATCH[0]}"/ }; done
  export MAKEFLAGS=$flags$assignments TUI_TMUX_SOCKET=$CMK_TMUX_SOCKET
  supervisor::leave
  unset CMK_AT_EXIT_TARGETS CMK_TUX_STAGED MAKELEVEL MFLAGS TMUX TMUX_PANE COLUMNS LINES
  process::close_descriptors
}

# A server that is running already has the environment of whoever started it.
tux::share_environment() (
  local name
  tux::let_go
  for name in $(compgen -e); do tux::say set-environment -t "=$CMK_TMUX_SESSION:" "$name" "${!name}"; done | tux::obey
)

# tux::keep_program PID: `cmk exec` prunes no compiled program while a process in its lease is alive.
tux::keep_program() {
  [[ -z ${CMK_TUX_STAGED-} ]] || lease::join "$CMK_TUX_STAGED" "$1"
}

tux::make_socket_folder() {
  [[ $CMK_TMUX_SOCKET != "$PWD"/.cmk/cache/* ]] || temp::cache
  [[ ! -e $CMK_TMUX_SOCKET || -S $CMK_TMUX_SOCKET ]] || cmk::fail "TUI_TMUX_SOCKET names a file that is not a socket: $CMK_TMUX_SOCKET"
  mkdir -p "${CMK_TMUX_SOCKET%/*}/"
}
