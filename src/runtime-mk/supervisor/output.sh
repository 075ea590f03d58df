# The supervisor's part in what a run shows: --label, --summary, --exit-code, -n and the report of a failure.
#
# cmk_output_wanted  the words `label`, `summary`, `exit-code`, `plan` and `plain`, as the options have asked for them

# supervisor::read_output_option OPTION: fails unless it is the supervisor's alone.
supervisor::read_output_option() {
  local dry='^(-[BeikLrRsS]*n[BeikLrRsSj0-9]*|--dry-run|--just-print|--recon)$'
  if [[ $1 =~ ^--(label|summary|exit-code)$ ]]; then
    supervisor::want "${1#--}"
    return
  fi
  [[ ! $1 =~ $dry ]] || supervisor::want plan
  # A recipe that took its stderr back would get past make's buffers.
  [[ $1 != -O* && $1 != --output-sync* ]] || supervisor::want plain
  return 1
}

supervisor::want() {
  cmk_output_wanted+=" $1 "
  supervisor::mark_unusual
}

supervisor::wants() {
  [[ ${cmk_output_wanted-} == *" $1 "* ]]
}

# supervisor::open_output FOLDER SCRATCH: for any run but the usual one. FOLDER holds the compiled program, if there is one.
supervisor::open_output() {
  local private=$CMK_SUPERVISOR_STATE.output records=$1
  ! supervisor::can_capture "$1" || ! journal::descend "${CMK_WORKDIR-.}" || return 0
  journal::leave
  if supervisor::wants plan; then
    supervisor::replace_make plan::show
  elif supervisor::wants plain; then
    [[ ${cmk_output_wanted// plain /} != *[a-z]* ]] || cmk::fail '--output-sync does not go with --label, --summary or --exit-code'
  elif [[ -n ${cmk_output_wanted-} ]]; then
    mkdir -m 700 "$private"
    [[ -w $records ]] || records=$private
    journal::open_in "$private" "$records/journal.$RANDOM.$$"
    ! supervisor::wants summary || step::watch timed
    ! supervisor::wants label || labels::open "$private"
  elif supervisor::can_capture "$1" && mkdir -p "$2" 2>/dev/null; then
    journal::open "$1/journal.$RANDOM.$$" "$1/start" "$2"
  fi
}

# supervisor::close_output STATUS MAKE...: STATUS is the variable that has the run's.
supervisor::close_output() {
  local cmk_cause=${!1}
  labels::close
  if journal::is_own; then
    [[ ${!1} == 0 || ${!1} -gt 128 ]] || journal::report cmk_cause "${@:2}"
    ! supervisor::wants summary || journal::summarise
    ! supervisor::wants exit-code || cmk::assign "$1" "$cmk_cause"
    journal::remove
  fi
  [[ ! -O $CMK_SUPERVISOR_STATE.output ]] || rm -rf "$CMK_SUPERVISOR_STATE.output"
}
