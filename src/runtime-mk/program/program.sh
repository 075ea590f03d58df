# Running this same program again, from bash.

# Runs make on this program, in its working directory. A signal that ends this shell ends that make too.
program::make() {
  local cmk_command
  program::command cmk_command
  journal::make "${cmk_command[@]}" "$@"
}

# program::command ARRAY: the command that runs this program.
program::command() {
  program::is_known || cmk::fail "this macro runs targets, so it works only in a recipe"
  eval "$1=($CMK_MAKE)"
  [[ . -ef $CMK_WORKDIR ]] || cmk::append "$1" -C "$CMK_WORKDIR"
  program::drop_jobserver
}

program::is_known() {
  [[ -n ${CMK_MAKE-} ]]
}

# Refuses, by name, a target that make would read as an assignment or an option.
program::check_goal() {
  case $1 in
    '') cmk::fail "a target's name is missing" ;;
    *=*) cmk::fail "cannot run '$1': make reads a target that holds '=' as an assignment" ;;
    -*) cmk::fail "cannot run '$1': make reads a target that starts with '-' as an option" ;;
  esac
}

# program::target TARGET...: runs targets whose names come from the user.
program::target() {
  local goal
  for goal; do program::check_goal "$goal"; done
  program::make "$@"
}

# program::replace WORD...: from here on, targets are those of the program that this command runs.
program::replace() {
  printf -v CMK_MAKE '%q ' "$@"
}

# program::tell ARRAY FOLDER: adds the settings with which a function in a container, which has the working directory
# at FOLDER, can run targets.
program::tell() {
  local cmk_command cmk_text
  program::command cmk_command
  printf -v cmk_text '%q ' make "${cmk_command[@]:1}"
  cmk::append "$1" "CMK_MAKE=$cmk_text" "CMK_WORKDIR=$2"
}
