# Supervising a command inside a container.

# supervisor::serve NAME COMMAND...: unlike make, it passes a signal on to everything.
supervisor::serve() {
  trap 'exit 130' INT
  [[ -z ${CMK_SERVED_FLAGS-} ]] || export MAKEFLAGS=$CMK_SERVED_FLAGS
  unset CMK_SERVED_FLAGS
  journal::join "${CMK_WORKDIR:-$PWD}"
  if [[ $2 == *make ]]; then journal::make "${@:2}"; else process::guard "${@:2}"; fi
}

# supervisor::end_served NAME: ends that supervisor::serve, in a container that is to live on.
supervisor::end_served() {
  local pid name line
  while read -r pid _ name; do
    [[ $name == bash ]] || continue
    process::command_line line "$pid"
    [[ $line != *":serve $1 "* ]] || kill "$pid" || true
  done < <(process::table)
}

# supervisor::hand_over ARRAY: adds the names of the variables that tell a served make about this run. It gets -B, -i,
# -k and -j, and the variables of make's command line, except those that chose the container.
supervisor::hand_over() {
  local cmk_flags=${MAKEFLAGS-} cmk_served='' cmk_words cmk_word cmk_kept='' cmk_jobs=' (-j[0-9]*) '
  cmk_flags="${cmk_flags%%-- *} "
  [[ $cmk_flags == -* ]] || cmk_served=${cmk_flags%% *}
  cmk_served=${cmk_served//[^Bik]/}
  [[ ! " $cmk_flags" =~ $cmk_jobs ]] || cmk_served+=" ${BASH_REMATCH[1]}"
  supervisor::assignments cmk_words
  for cmk_word in "${cmk_words[@]}"; do
    case ${cmk_word%%=*} in
      cmd | entrypoint | img | env | user | tty | svc | net | hostname | docker_args | DOCKER_*) ;;
      *) cmk_kept+=" $cmk_word" ;;
    esac
  done
  journal::hand_over "$1" "$CMK_WORKDIR"
  export CMK_SERVED_FLAGS=$cmk_served${cmk_kept:+ --}$cmk_kept
  for cmk_word in CMK_SERVED_FLAGS CMK_PROGRAM MAKE_CLI_EXTRA CMK_ARGS FLUX_STAGE; do [[ -z ${!cmk_word-} ]] || cmk::append "$1" "$cmk_word"; done
}

# supervisor::assigned_names ARRAY: adds the names of the command line's variables that make has exported.
supervisor::assigned_names() {
  local cmk_words cmk_word
  supervisor::assignments cmk_words
  for cmk_word in "${cmk_words[@]}"; do
    [[ $cmk_word == DOCKER_* || ! $cmk_word =~ ^([A-Za-z_][A-Za-z0-9_]*)[:+?]*= ]] || cmk::append "$1" "${BASH_REMATCH[1]}"
  done
}

# supervisor::assignments ARRAY: those of make's command line, as MAKEFLAGS spells them.
supervisor::assignments() {
  local cmk_rest=" ${MAKEFLAGS-}" cmk_word='^ *(([^ \\]|\\.)+)'
  cmk::fill "$1"
  [[ $cmk_rest == *' -- '* ]] || return 0
  cmk_rest=${cmk_rest#* -- }
  while [[ $cmk_rest =~ $cmk_word ]]; do
    cmk_rest=${cmk_rest:${#BASH_REMATCH[0]}}
    cmk::append "$1" "${BASH_REMATCH[1]}"
  done
}
