# Supervising a command inside a container.

# supervisor::serve NAME COMMAND...: unlike make, it passes a signal on to everything.
supervisor::serve() {
  trap 'exit 130' INT
  [[ -z ${CMK_ASSIGNMENTS-} ]] || export MAKEFLAGS=" -- $CMK_ASSIGNMENTS"
  unset CMK_ASSIGNMENTS
  process::guard "${@:2}"
}

# supervisor::end_served NAME: ends that supervisor::serve, in a container that is to live on.
supervisor::end_served() {
  local pid name
  while read -r pid _ name; do
    [[ $name != bash || $(process::arguments "$pid" | tr '\0' ' ') != *":serve $1 "* ]] || kill "$pid" || true
  done < <(process::table)
}

# supervisor::hand_over ARRAY: adds the names of the variables that tell a served make about this run. The variables
# of make's command line go in too, except those that chose the container.
supervisor::hand_over() {
  local cmk_rest=" ${MAKEFLAGS-}" cmk_word='^ *(([^ \\]|\\.)+)' cmk_kept='' cmk_name
  [[ $cmk_rest == *' -- '* ]] || cmk_rest=''
  cmk_rest=${cmk_rest#* -- }
  while [[ $cmk_rest =~ $cmk_word ]]; do
    cmk_rest=${cmk_rest:${#BASH_REMATCH[0]}}
    case ${BASH_REMATCH[1]%%=*} in
      cmd | entrypoint | img | env | user | tty | svc | net | hostname | docker_args | DOCKER_*) ;;
      *) cmk_kept+=" ${BASH_REMATCH[1]}" ;;
    esac
  done
  export CMK_ASSIGNMENTS=$cmk_kept
  for cmk_name in CMK_ASSIGNMENTS CMK_PROGRAM MAKE_CLI_EXTRA FLUX_STAGE; do [[ -z ${!cmk_name-} ]] || cmk::append "$1" "$cmk_name"; done
}
