# The supervisor: runs make, passes signals on, and runs the exit handlers.
#
# CMK_SUPERVISOR_PID      its process, exported
# CMK_SUPERVISOR_STATE    the start of the paths of its files, exported. None exists unless there is something to tell.
# cmk_supervisor_make     the command for every make of this run
# cmk_supervisor_signal   the signal that has come, if any
# cmk_supervisor_folder   the absolute path of the compiled program, if there is one
# cmk_supervisor_unusual  1 if output.sh has work to do
# cmk_supervisor_stand_in a function that takes the command for make in place of running it

# supervisor::run PROGRAM HOOKS MAKE_OPTION... -- ARG...
# PROGRAM is the path as the user gave it. HOOKS is `no` where the program is known to have none. Exits.
supervisor::run() {
  local hooks=$2 goals=() misread='' status=0
  export CMK_PROGRAM=$1
  shift 2
  supervisor::find_make cmk_supervisor_make
  program::drop_jobserver
  while [[ $1 != -- ]]; do cmk_supervisor_make+=("$1") && shift; done
  supervisor::read_arguments cmk_supervisor_make goals misread "${cmk_supervisor_make[*]}" "${@:2}"
  [[ ${CMK_SUPERVISOR-} != 0 ]] || exec "${cmk_supervisor_make[@]}" "${goals[@]}"
  [[ ${#goals[@]} != 0 || -z $misread ]] || program::check_goal "$misread"

  supervisor::begin
  supervisor::open_journal
  if [[ $hooks == no || ${CMK_DISABLE_HOOKS-} == 1 || ${#goals[@]} == 0 ]]; then
    CMK_REPORT_HANDLERS_TO=$CMK_SUPERVISOR_STATE.handlers supervisor::make "${goals[@]}" || status=$?
  else
    CMK_REPORT_HANDLERS_TO=$CMK_SUPERVISOR_STATE.handlers hooks::run "${goals[@]}" || status=$?
  fi
  # Like an unknown goal, this one fails in its turn, since an earlier one may yield and take it as an argument.
  [[ $status != 0 || -n $cmk_supervisor_signal || -z $misread ]] || (program::check_goal "$misread") || status=$?
  [[ ! -O $CMK_SUPERVISOR_STATE.advice ]] || supervisor::advise "$status"
  cmk_supervisor_signal=''
  handlers::run || ((status)) || status=2
  if [[ -n ${cmk_supervisor_unusual-} ]] || journal::has_records; then supervisor::close_output status "${cmk_supervisor_make[@]}"; fi
  exit "$status"
}

# supervisor::run_staged PROGRAM HOOKS FOLDER ARG...: for `cmk exec`. See program/staged.mk.
supervisor::run_staged() {
  # An outer program's -I would be searched before ours.
  program::drop_flags ' -I[^ ]*/units/1/[^ ]*'
  cmk_supervisor_folder=$3
  [[ $3 == /* ]] || cmk_supervisor_folder=$PWD/$3
  supervisor::run "$1" "$2" -I "$3/units/1/2/3/4/5/6/7" -f "$3/Makefile" -- "${@:4}"
}

supervisor::begin() {
  local folder
  # make 4.4 cannot write to a path with a space.
  for folder in "${TMPDIR:-/tmp}" /tmp /var/tmp .; do [[ $folder == *' '* || ! -d $folder || ! -w $folder ]] || break; done
  [[ $folder == /* ]] || folder=$PWD/$folder
  export CMK_SUPERVISOR_PID=$$ CMK_SUPERVISOR_STATE=$folder/.tmp.cmk.$$.$RANDOM$RANDOM$RANDOM
  cmk_supervisor_signal=''
  trap 'cmk_supervisor_signal=INT' INT
  trap 'cmk_supervisor_signal=TERM' TERM
  trap 'cmk_supervisor_signal=HUP' HUP
  trap 'cmk_supervisor_signal=${cmk_supervisor_signal:-USR1}' USR1
}

# The usual run reads no further part of the runtime for this.
supervisor::open_journal() {
  local folder=${cmk_supervisor_folder-} scratch=${XDG_CACHE_HOME:-${HOME-}/.cache}/cmk/said
  if [[ -n ${cmk_supervisor_unusual-} ]] || journal::is_kept; then
    supervisor::open_output "$folder" "$scratch"
  elif supervisor::can_capture "$folder"; then
    [[ ! -d $scratch ]] || journal::open "$folder/journal.$RANDOM.$$" "$folder/start" "$scratch"
    journal::is_kept || supervisor::open_output "$folder" "$scratch"
  fi
}

# supervisor::can_capture FOLDER: the compiler writes `start` only for a program whose recipes surely run in bash.
supervisor::can_capture() {
  [[ -w $1 && -f $1/start && $1 != *[\$\`\\]* && ! -o posix && " ${cmk_supervisor_make[*]}" != *' SHELL'* ]]
}

supervisor::mark_unusual() {
  cmk_supervisor_unusual=1
}

supervisor::replace_make() {
  cmk_supervisor_stand_in=$1
}

# supervisor::find_make ARRAY: macOS ships make 3.81, and Homebrew installs a current one as gmake.
supervisor::find_make() {
  if hash make 2>/dev/null; then
    cmk::fill "$1" make
    hash gmake 2>/dev/null || return 0
    if ((BASH_VERSINFO[0] < 4)); then [[ $(type -P gmake) -ef $(type -P make) ]]; else [[ ${BASH_CMDS[gmake]} -ef ${BASH_CMDS[make]} ]]; fi && return
  fi
  hash gmake 2>/dev/null || cmk::fail 'GNU Make is not on PATH' 'install the package "make", version 4.2 or later'
  cmk::fill "$1" gmake
}

supervisor::make() {
  journal::capture supervisor::attend "${cmk_supervisor_make[@]}" "$@"
}

# supervisor::attend ID MAKE...: in the background, so that this shell can take signals meanwhile.
supervisor::attend() {
  local pid='' status=0
  if [[ -z $cmk_supervisor_signal ]]; then
    # The subshell takes back the stdin and the SIGINT that a background job loses.
    (trap - INT QUIT && "${cmk_supervisor_stand_in:-journal::exec}" "$@") <&0 &
    pid=$!
    [[ -n $cmk_supervisor_signal ]] || wait "$pid" 2>/dev/null || status=$?
  fi
  [[ -n $cmk_supervisor_signal ]] || return "$status"
  supervisor::end_early "$cmk_supervisor_signal" "$pid"
}

# Runs a make that only answers a question.
supervisor::ask() {
  LC_ALL=C "${cmk_supervisor_make[@]}" "$@" </dev/null 2>/dev/null
}

supervisor::is_ending() {
  [[ -n $cmk_supervisor_signal ]]
}
