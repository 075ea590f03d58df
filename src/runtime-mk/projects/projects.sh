# Running a sub-project, which is a program of its own with a supervisor of its own.
#
# CMK_PROJECTS         a word for each: DIR:FORM:HOOKS, as projects.mk describes. With no FORM, `cmk` compiles it.
# CMK_PROJECTS_STAGED  the folder of this program, if `cmk exec` compiled it. Theirs are inside it.
# CMK_PROJECTS_ASKED   set while one is being unpacked, which takes a make that must not ask about it in turn

# projects::run DIR [FLAG]... TARGET
projects::run() {
  local command arguments=()
  cli::add_arguments arguments
  projects::enter command "$1"
  process::guard "${command[@]}" "${@:2}" -- "${arguments[@]}"
}

# projects::plan DIR:TARGET
projects::plan() {
  projects::run "${1%%:*}" -n "${1#*:}"
}

# projects::ask DIR TARGET: runs one of the runtime's targets there, for what it prints.
projects::ask() (
  local command
  unset MAKEFLAGS MFLAGS
  projects::enter command "$1"
  CMK_SUPERVISOR=0 "${command[@]}" "$2" </dev/null 9>&1 >/dev/null
)

# projects::has DIR TARGET: prints `yes` if so.
projects::has() {
  [[ ! -d $1 || $2 == *=* ]] || projects::ask "$1" "cmk.project.has/$2"
}

# projects::list ARRAY: their folders.
projects::list() {
  local cmk_words
  read -r -a cmk_words <<<"${CMK_PROJECTS-}"
  cmk::fill "$1" "${cmk_words[@]%%:*}"
}

# projects::enter ARRAY DIR: goes to its folder, and gives the command that runs it there.
projects::enter() {
  local cmk_rest=" $CMK_PROJECTS" cmk_form cmk_hooks cmk_folder=$CMK_PROJECTS_STAGED/projects/${2//\//+} cmk_dir=$2
  cmk_rest=${cmk_rest#*" $2:"}
  IFS=: read -r cmk_form cmk_hooks <<<"${cmk_rest%% *}"
  [[ -d $2 ]] || cmk::fail "there is no folder $2 here" 'run the program in the folder that holds its sub-projects'
  [[ $cmk_form != embedded ]] || projects::unpack cmk_folder "$2"
  [[ $cmk_folder == /* ]] || cmk_folder=$PWD/$cmk_folder
  if [[ -n $cmk_form ]]; then
    cmk::fill "$1" bash "$cmk_folder/compose.mk" --run supervisor::run_staged main.cmk "$cmk_hooks" "$cmk_folder"
  else
    cmk::has cmk || cmk::fail "$2/main.cmk is written in CMK, and cmk is not on PATH"
    cmk::fill "$1" cmk exec main.cmk
  fi
  [[ $cmk_dir == /* ]] || cmk_dir=./$cmk_dir
  journal::lead_to "$2"
  cd "$cmk_dir" || exit
  dotenv::hand_down
  unset CMK_AT_EXIT_TARGETS
  # In a package, this names the Compose project.
  [[ -z ${CMK_PROJECT_NAME-} ]] || CMK_PROJECT_NAME+=-${2//[^a-z0-9]/-}
}

# projects::unpack VARIABLE DIR: writes the files that a transpiled Makefile holds for it to a temporary folder.
projects::unpack() {
  local cmk_scratch
  temp::private cmk_scratch
  CMK_PROJECTS_ASKED=1 MAKEFLAGS='' define::write "cmk.told.project.files.$2" "$cmk_scratch/unpack"
  program::print_runtime >"$cmk_scratch/compose.mk"
  (cd "$cmk_scratch" && bash -e unpack)
  cmk::assign "$1" "$cmk_scratch/program"
}
