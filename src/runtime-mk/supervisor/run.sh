# shellcheck disable=SC2034
# The supervisor: runs make, passes signals on, and runs the exit handlers.

# supervisor::run PROGRAM HOOKS MAKE_OPTION... -- ARG...
# PROGRAM is the path as the user gave it. HOOKS is `no` where the program is known to have none. Exits.
supervisor::run() {
  # Under another make, this one would announce its folder on stdout before it read the runtime's flags.
  local hooks=$2 make=() options=(--no-print-directory) goals=() status=0 signal='' yielded='' misread=''
  export CMK_PROGRAM=$1
  shift 2
  supervisor::find_make
  program::drop_jobserver
  while [[ $1 != -- ]]; do make+=("$1") && shift; done
  supervisor::read_arguments "${@:2}"
  [[ ${CMK_SUPERVISOR-} != 0 ]] || exec "${make[@]}" "${options[@]}" "${goals[@]}"
  ((${#goals[@]})) || supervisor::refuse_misread

  # Nothing is created here unless the program has something to tell.
  local folder
  # make 4.4 cannot write to a path with a space.
  for folder in "${TMPDIR:-/tmp}" /tmp /var/tmp .; do [[ $folder == *' '* || ! -d $folder || ! -w $folder ]] || break; done
  [[ $folder == /* ]] || folder=$PWD/$folder
  export CMK_SUPERVISOR_PID=$$ CMK_SUPERVISOR_STATE=$folder/.tmp.cmk.$$.$RANDOM$RANDOM$RANDOM
  trap 'signal=INT' INT
  trap 'signal=TERM' TERM
  trap 'signal=HUP' HUP
  trap 'signal=${signal:-USR1}' USR1

  CMK_REPORT_HANDLERS_TO=$CMK_SUPERVISOR_STATE.handlers supervisor::run_goals || status=$?
  [[ $status != 0 || -n $signal || -z $misread ]] || (supervisor::refuse_misread) || status=$?
  supervisor::run_handlers || ((status)) || status=2
  exit "$status"
}

# supervisor::run_staged PROGRAM HOOKS FOLDER ARG...: for `cmk exec`.
supervisor::run_staged() {
  # An outer program's -I would be searched before ours. See base/staged.mk.
  program::drop_flags ' -I[^ ]*/run/[^ ]*'
  supervisor::run "$1" "$2" -I "$3/units/1/2/3/4/5/6/7" -f "$3/Makefile" -- "${@:4}"
}

# macOS ships make 3.81, and Homebrew installs a current one as gmake.
supervisor::find_make() {
  if hash gmake 2>/dev/null && ! { hash make 2>/dev/null && supervisor::same_make; }; then
    make=(gmake)
  elif hash make 2>/dev/null; then
    make=(make)
  else
    cmk::fail 'GNU Make is not on PATH' 'install the package "make", version 4.2 or later'
  fi
}

supervisor::same_make() {
  if ((BASH_VERSINFO[0] < 4)); then
    [[ $(type -P gmake) -ef $(type -P make) ]]
  else
    [[ ${BASH_CMDS[gmake]} -ef ${BASH_CMDS[make]} ]]
  fi
}

# Sorts the command line into `options` (with assignments), `goals` and MAKE_CLI_EXTRA.
supervisor::read_arguments() {
  export MAKE_CLI="${make[*]}${*:+ $*}" MAKE_CLI_EXTRA='' CMK_CLI_WORDS=' '
  (($# == 0)) || printf -v CMK_CLI_WORDS '%q ' "$@"
  local takes_value='^(-[a-zA-Z]*[CEfIoW]|--(directory|eval|file|makefile|include-dir|old-file|assume-(old|new)|what-if|new-file))$'
  local takes_number='^(-[a-zA-Z]*[jl]|--jobs|--load-average|--max-load) [0-9.]+$'
  while (($#)); do
    [[ ! $1 =~ ^(-[BbdeikLmnpqrRsStw]*C|--directory) ]] || supervisor::anchor_paths
    if [[ $1 == -- ]]; then
      MAKE_CLI_EXTRA=${*:2}
      return
    elif [[ $1 == mk.include/* || $1 == mk.let/* ]]; then
      # These change the program, so every make of this run needs them.
      options+=("$1")
    elif [[ $1 != -* && $1 != *=* ]]; then
      [[ -n $misread ]] || goals+=("$1")
    elif [[ $1 != -* && ${1%%=*} == */* && ${CMK_SUPERVISOR-} != 0 ]]; then
      misread=${misread:-$1}
    elif (($# > 1)) && [[ $1 =~ $takes_value || "$1 $2" =~ $takes_number ]]; then
      options+=("$1" "$2") && shift
    else
      options+=("$1")
    fi
    shift
  done
}

# make follows -C before it opens the program.
supervisor::anchor_paths() {
  local index
  for ((index = 1; index < ${#make[@]}; index++)); do
    [[ ${make[index]} == [-/]* ]] || make[index]=$PWD/${make[index]#./}
  done
}

# A goal such as `deploy/a=b`, which make would take for a variable. Like an unknown goal, it fails in its turn,
# since an earlier one may yield and take it as an argument.
supervisor::refuse_misread() {
  [[ -z $misread ]] || program::check_goal "$misread"
}

# Runs one make, in the background so that this shell can take signals meanwhile.
supervisor::make() {
  local pid='' status=0
  if [[ -z $signal ]]; then
    # The subshell takes back the stdin and the SIGINT that a background job loses.
    (trap - INT QUIT && exec "${make[@]}" "${options[@]}" "$@") <&0 &
    pid=$!
    [[ -n $signal ]] || wait "$pid" 2>/dev/null || status=$?
  fi
  [[ -n $signal ]] || return "$status"
  supervisor::end_early "$pid"
}

# supervisor::takes_handlers_from PID: whether that make is the supervisor's own, and the handlers are yet to run.
supervisor::takes_handlers_from() {
  [[ ${CMK_EXITING-} != "${CMK_SUPERVISOR_PID-}" ]] && process::table | grep "^ *$1  *${CMK_SUPERVISOR_PID-} " >/dev/null
}

# supervisor::add_handler TARGET: called from a recipe. It runs before those that are there already.
supervisor::add_handler() {
  printf '%s\0' "$1" >>"$CMK_SUPERVISOR_STATE.added"
}

supervisor::run_handlers() {
  local handlers=${CMK_AT_EXIT_TARGETS-} reported=$CMK_SUPERVISOR_STATE.handlers targets=() goal
  local added=$CMK_SUPERVISOR_STATE.added
  if [[ -O $reported ]]; then
    handlers=$(<"$reported")
    rm -f "$reported"
  fi
  [[ $handlers != *[![:space:]]* ]] || read -r -d '' -a targets <<<"$handlers" || true
  if [[ -O $added ]]; then
    while IFS= read -r -d '' goal; do targets=("$goal" "${targets[@]}"); done <"$added"
    rm -f "$added"
  fi
  ((${#targets[@]})) || return 0
  signal='' yielded=''
  CMK_EXITING=$$ supervisor::make -k -j1 "${targets[@]}"
}
