# shellcheck disable=SC2034
# Running a target of this program in a container.

# dispatch::target TARGET: in the selected container. The current folder is the program's.
dispatch::target() {
  local cmk_make cmk_name=cmk-$$-$RANDOM$RANDOM cmk_check cmk_status=0 entrypoint=sh
  local cmk_inside=${cmk_runtime#"$CMK_WORKDIR"/} cmk_hears_interrupt=1
  program::check_goal "$1"
  program::command
  log::info "$cmk_subject" "$1"
  dispatch::carry_assignments
  if [[ -n $cmk_folder ]]; then
    cmk_launcher+=(-w "$cmk_folder")
    [[ $cmk_via == exec ]] || dispatch::lend_makefiles
  fi
  cmk_check=$(declare -f dispatch::check)
  container::run -c "${cmk_check#*\(\)}" "$cmk_subject" "$cmk_inside" --run supervisor::serve "$cmk_name" \
    make "${cmk_make[@]:1}" "$1" || cmk_status=$?
  ((cmk_status == 0 || cmk_status == 2)) || dispatch::diagnose
  return "$cmk_status"
}

# Its body runs in the container's sh, where $0 is the image or service and $1 is the runtime.
dispatch::check() {
  lacks=''
  for tool in make bash; do command -v "$tool" >/dev/null || lacks="${lacks:+$lacks and }$tool"; done
  if [ -n "$lacks" ]; then
    printf 'compose.mk: error: %s cannot run a target without %s\n  hint: install %s in its image\n' "$0" "$lacks" "$lacks" >&2
  elif [ ! -e "$1" ]; then
    printf 'compose.mk: error: %s cannot see %s: it does not mount the working directory\n' "$0" "$1" >&2
    # shellcheck disable=SC2016
    echo '  hint: give it  volumes: ["${PWD}:/workspace"]' >&2
  else
    exec bash "$@"
  fi
  exit 2
}

dispatch::diagnose() {
  local events
  # docker rounds down to whole seconds, so asking until now would miss this second's events.
  events=$(docker events --since 1h --until=-1s --filter "container=$cmk_name" --format '{{.Action}}' 2>/dev/null) || return 0
  [[ $events != *create* || $events == *start* ]] ||
    log::error "$cmk_subject did not start" 'to run a target, an image needs sh, bash and make'
}

# The variables of make's command line go in too, except those that chose the container.
dispatch::carry_assignments() {
  local rest=" ${MAKEFLAGS-}" word='^ *(([^ \\]|\\.)+)' kept=''
  [[ $rest == *' -- '* ]] || rest=''
  rest=${rest#* -- }
  while [[ $rest =~ $word ]]; do
    rest=${rest:${#BASH_REMATCH[0]}}
    case ${BASH_REMATCH[1]%%=*} in
      cmd | entrypoint | img | env | user | tty | svc | net | hostname | docker_args | DOCKER_*) ;;
      *) kept+=" ${BASH_REMATCH[1]}" ;;
    esac
  done
  [[ -z $kept ]] || { export CMK_ASSIGNMENTS=$kept && cmk_launcher+=(-e CMK_ASSIGNMENTS); }
  [[ -z ${CMK_PROGRAM-} ]] || cmk_launcher+=(-e CMK_PROGRAM)
  [[ -z ${MAKE_CLI_EXTRA-} ]] || cmk_launcher+=(-e MAKE_CLI_EXTRA)
  [[ -z ${FLUX_STAGE-} ]] || cmk_launcher+=(-e FLUX_STAGE)
}

# Mounts the program's files that lie outside the working directory where make will look for them.
dispatch::lend_makefiles() {
  local word words path=''
  for path in "$cmk_inside" "${cmk_make[@]:1}"; do container::lend_if_far "$path"; done
  # The list does not quote spaces, so a path goes on until it is a file.
  read -r -a words <<<"${CMK_FAR_FILES-}"
  for word in "${words[@]}"; do
    if [[ $word == /* || $word == ../* ]]; then path=$word; else path+=" $word"; fi
    [[ ! -f $path ]] || container::lend_if_far "$path"
  done
}
