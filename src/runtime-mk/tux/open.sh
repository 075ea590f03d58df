# Opening a terminal UI. Each list of targets has a window of its own in the session.
#
# cmk_open_unfinished  a window that is not set up yet, and goes if this shell ends

# tux::open_targets LAYOUT A,B
tux::open_targets() {
  local parts
  flux::goals parts , "$2"
  tux::open "$1" "${parts[@]}"
}

tux::open_detached() {
  # shellcheck disable=SC2034 # An option, for tux::wants_terminal. Exported, it would reach the panes.
  local detach=1
  tux::open_targets "${layout-}" "$1"
}

tux::open_services() {
  local parts
  flux::goals parts , "$1"
  tux::open "${layout-}" "${parts[@]/%/.shell}"
}

tux::open_shells() {
  local shells=()
  [[ $1 =~ ^[1-9][0-9]{0,2}$ ]] || cmk::fail "tux.mux.count needs a number of panes, and '$1' is not one"
  while ((${#shells[@]} < $1)); do shells+=(''); done
  tux::open "${layout-}" "${shells[@]}"
}

# tux::open LAYOUT TARGET...: an empty target is a shell. The runtime's own screens write TITLE=TARGET.
tux::open() {
  [[ -z ${CMK_TUX_CONTAINER-} ]] || : >/tmp/.cmk.tux.opened
  tux::locate
  if tux::contained; then
    tux::inside tux::open "$@"
  elif tux::wants_container; then
    tux::check_targets "${@:2}"
    tux::start_container
    tux::inside tux::open "$@"
  else
    tux::check_targets "${@:2}"
    tux::start "$(tux::screen_size)" "$@"
    if tux::wants_terminal; then tux::attach; else tux::explain_attaching; fi
  fi
}

tux::check_targets() {
  local target
  for target; do
    [[ -z $target || $target == *=* ]] || reflect::can_make "$target" ||
      cmk::fail "there is no target '$target' to run in a pane" 'help lists the targets'
  done
}

# tux::start COLUMNSxROWS LAYOUT TARGET...: no target runs unless all the panes fit.
tux::start() {
  local size=$1 panes=("${@:3}") command shape window contents
  tux::check_version
  program::command command
  contents=$(tux::digest "${command[*]} $2 $(printf '%s,' "${panes[@]}")")
  ! tux::select_window "$contents" || return 0
  shape=$(tux::shape "$2" "${#panes[@]}" "$size")
  tux::accent >/dev/null

  tux::new_window window "$size"
  cmk::defer tux::discard_unfinished
  cmk_open_unfinished=$window
  tux::lay_out "$window" "$shape" "${#panes[@]}" "$size"
  tux::fill_panes "$window" "${panes[@]}"
  tux::run_hooks
  tux::tmux set-option -w -t "$window" @cmk_contents "$contents"
  cmk_open_unfinished=''
}

# tux::select_window CONTENTS: fails unless the session has such a window.
tux::select_window() {
  local found
  found=$(tux::tmux list-windows -t "=$CMK_TMUX_SESSION:" -f "#{==:#{@cmk_contents},$1}" -F '#{window_id}' 2>/dev/null) &&
    [[ -n $found ]] && tux::tmux select-window -t "${found%%$'\n'*}"
}

# tux::new_window VARIABLE SIZE: until the layout is done, its pane only holds the place.
tux::new_window() {
  local name=${CMK_TUX_PROJECT:-${CMK_WORKDIR##*/}} size=$2 create id
  create=(-P -F '#{window_id}' -n "${name//[#;]/_}" sleep 600)
  if tux::running; then
    tux::share_environment
    id=$(tux::tmux new-window -t "=$CMK_TMUX_SESSION:" "${create[@]}")
  else
    tux::make_socket_folder
    id=$(tux::let_go && tux::tmux -f /dev/null start-server \; set-option -g history-limit 20000 \; \
      new-session -d -s "$CMK_TMUX_SESSION" -x "${size%x*}" -y "${size#*x}" "${create[@]}" </dev/null)
    [[ -n $id ]] || cmk::fail "tmux could not start on $CMK_TMUX_SOCKET" 'set TUI_TMUX_SOCKET to another path'
    tux::share_environment
  fi
  tux::keep_program "$(tux::ask '#{pid}')"
  cmk::assign "$1" "$id"
}

tux::discard_unfinished() {
  [[ -z $cmk_open_unfinished ]] || tux::tmux kill-window -t "$cmk_open_unfinished" 2>/dev/null
}

# tux::fill_panes WINDOW TARGET...
tux::fill_panes() {
  local window=$1 panes=("${@:2}") index shell
  printf -v shell '%q ' exec "$BASH" "$CMK_RUNTIME" --run tux::pane
  {
    tux::say set-option -t "$window" default-command "$shell"
    tux::say set-option -t "$window" @cmk_tui 1
    for index in "${!panes[@]}"; do tux::say_run "$window.$((index + 1))" "${panes[index]}"; done
    tux::say select-pane -t "$window.1"
  } | tux::obey
}

# In a hook's recipe, a bare `tmux` reaches this session and never the user's own.
tux::run_hooks() (
  local server
  server=$(tux::ask '#{pid},#{session_id}')
  tux::let_go
  export TMUX=$CMK_TMUX_ADDRESS,${server/\$/} TMUX_PANE=''
  tux::run_hook "${TUX_LAYOUT_CALLBACK-} ${TUI_THEME_HOOK_PRE-}"
  tux::paint
  tux::run_hook "${TUI_THEME_HOOK_POST-} .tux.init ${TUI_INIT_CALLBACK-}"
)

tux::run_hook() {
  local goals
  read -r -a goals <<<"$1"
  ((${#goals[@]} == 0)) || program::target "${goals[@]}" </dev/null >&2
}
