# Changing what a target's output looks like.

# flux::indent COMMAND...
flux::indent() {
  process::guard flux::edit_both 's/^/  /' "$@"
}

flux::indent_shell() {
  flux::require cmd "cmd='SHELL TEXT' make flux.indent.sh"
  flux::indent flux::shell "$cmd"
}

# flux::paint COLOUR,T STYLE
flux::paint() {
  local colour goal
  flux::unpack io.with.color/COLOUR,T "$1" colour goal
  [[ $2 =~ ^(\\033\[[0-9\;]*m)+$ ]] || cmk::fail "'$colour' is not a colour" 'use a style, such as red, dim or bold_cyan'
  if log::colours 2; then
    process::guard flux::edit_stderr "s/.*/${2//\\033/$'\033'}&"$'\033[0m/' program::target "$goal"
  else
    program::target "$goal"
  fi
}

# flux::edit_stderr SED_SCRIPT COMMAND...
flux::edit_stderr() {
  { ("${@:2}") 2>&1 >&8 8>&- | stream::live sed "$1" >&2; } 8>&1
}

flux::edit_both() {
  (flux::edit_stderr "$@") | stream::live sed "$1"
}

flux::obliviate() {
  program::check_goal "$1"
  program::make "$1" >/dev/null 2>&1
}

# flux::quietly COMMAND...: shows its stderr unless it succeeds.
flux::quietly() {
  local status=0
  if [[ -z ${cmk_held-} ]]; then
    temp::private cmk_held || exit
    cmk::defer flux::release_stderr
  fi
  trap flux::interrupted INT
  process::guard flux::hold_stderr "$@" || status=$?
  ((status == 0)) || flux::release_stderr
  : >"$cmk_held/stderr"
  ((status <= 128)) || exit "$status"
  return "$status"
}

flux::quiet_shell() {
  flux::require cmd "cmd='SHELL TEXT' make io.quiet.stderr.sh"
  flux::quietly flux::shell "$cmd"
}

# In a subshell, since an exit would otherwise leave stderr redirected.
flux::hold_stderr() {
  ("$@") 2>>"$cmk_held/stderr"
}

flux::release_stderr() {
  [[ ! -s $cmk_held/stderr ]] || cat "$cmk_held/stderr" >&2
}

flux::force() {
  flux::own force
  force=1 program::target "$1"
}
