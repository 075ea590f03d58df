# Running this same program again, from bash.

# Runs make on this program, in its working directory. A signal that ends this shell ends that make too.
program::make() {
  local -a cmk_make
  program::command
  process::guard "${cmk_make[@]}" "$@"
}

# Sets the array `cmk_make` to the command that runs this program.
program::command() {
  [[ -n ${CMK_MAKE-} ]] || cmk::fail "this macro runs targets, so it works only in a recipe"
  eval "cmk_make=($CMK_MAKE)"
  [[ . -ef $CMK_WORKDIR ]] || cmk_make+=(-C "$CMK_WORKDIR")
  program::drop_jobserver
}

# See cmk.jobserver_pipe.
program::drop_jobserver() {
  program::drop_flags '--jobserver-auth=-?[0-9]+,-?[0-9]+'
}

# program::drop_flags REGEX: keeps inherited flags from the next make.
program::drop_flags() {
  while [[ ${MAKEFLAGS-} == *-* && $MAKEFLAGS =~ $1 ]]; do MAKEFLAGS=${MAKEFLAGS/"${BASH_REMATCH[0]}"/}; done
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

# program::file_options PID DEFAULT: prints the `-f` options of a running make, as shell text.
program::file_options() {
  local word wanted='' files=()
  while IFS= read -r -d '' word; do
    case $wanted:$word in
      1:*) files+=("$word") && wanted='' ;;
      :--file=* | :--makefile=*) files+=("${word#*=}") ;;
      :--file | :--makefile) wanted=1 ;;
      :-*)
        [[ $word =~ ^-[BbdeikLmnpqrRsStw]*f(.*) ]] || continue
        if [[ -n ${BASH_REMATCH[1]} ]]; then files+=("${BASH_REMATCH[1]}"); else wanted=1; fi
        ;;
    esac
  done < <(process::arguments "$1")
  ((${#files[@]})) || files=("$2")
  word=$(printf -- ' -f %q' "${files[@]#"$PWD"/}")
  printf '%s\n' "${word# }"
}
