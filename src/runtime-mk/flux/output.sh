# Changing what a target's output looks like.
#
# cmk_output_held  the scratch folder in which flux::quietly holds stderr

# flux::indent COMMAND...
flux::indent() {
  process::guard flux::edit_both 's/^/  /' "$@"
}

flux::indent_shell() {
  program::require cmd "cmd='SHELL TEXT' make flux.indent.sh"
  flux::indent process::shell "${cmd-}"
}

# flux::paint COLOUR,T STYLE
flux::paint() {
  local colour goal
  words::unpack io.with.color/COLOUR,T "$1" colour goal
  [[ $2 =~ ^(\\033\[[0-9\;]*m)+$ ]] || cmk::fail "'$colour' is not a colour" 'use a style, such as red, dim or bold_cyan'
  if log::colours 2; then
    process::guard flux::edit_stderr "s/.*/${2//\\033/$'\033'}&"$'\033[0m/' program::target "$goal"
  else
    program::target "$goal"
  fi
}

# flux::edit_stderr SED_SCRIPT COMMAND...
flux::edit_stderr() {
  { ("${@:2}") 2>&1 >&8 8>&- | filter::live sed "$1" >&2; } 8>&1
}

flux::edit_both() {
  (flux::edit_stderr "$@") | filter::live sed "$1"
}

flux::obliviate() {
  program::check_goal "$1"
  program::make "$1" >/dev/null 2>&1
}

# flux::quietly COMMAND...: shows its stderr unless it succeeds.
flux::quietly() {
  local status=0
  if [[ -z ${cmk_output_held-} ]]; then
    temp::private cmk_output_held || exit
    cmk::defer flux::release_stderr
  fi
  trap flux::interrupted INT
  process::guard flux::hold_stderr "$@" || status=$?
  ((status == 0)) || flux::release_stderr
  : >"$cmk_output_held/stderr"
  ((status <= 128)) || exit "$status"
  return "$status"
}

flux::quiet_shell() {
  program::require cmd "cmd='SHELL TEXT' make io.quiet.stderr.sh"
  flux::quietly process::shell "${cmd-}"
}

# In a subshell, since an exit would otherwise leave stderr redirected.
flux::hold_stderr() {
  ("$@") 2>>"$cmk_output_held/stderr"
}

flux::release_stderr() {
  [[ ! -s $cmk_output_held/stderr ]] || cat "$cmk_output_held/stderr" >&2
}

flux::force() {
  program::own force
  force=1 program::target "$1"
}
