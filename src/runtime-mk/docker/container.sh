# shellcheck disable=SC2034
# Running a container. docker::select or compose::select says where, in these globals:
#   cmk_via        docker, compose or exec
#   cmk_launcher   the command, up to its options
#   cmk_subject    the image or the service
#   cmk_folder     the working directory's path inside; empty if it is not mounted

# container::run ARG...: the one function that starts a container. Reads `entrypoint`, `env`, `user` and `tty`.
container::run() {
  local cmk_name=${cmk_name:-cmk-$$-$RANDOM$RANDOM} cmk_options=() cmk_words=() cmk_raw='' cmk_status=0
  container::choose_terminal
  container::choose_user
  container::forward_variables
  [[ ${entrypoint-} == none ]] || read -r -a cmk_words <<<"${entrypoint-}"
  if [[ $cmk_via != exec ]]; then
    cmk_options+=(--rm --name "$cmk_name")
    # Compose splits an entrypoint as a shell would; docker does not.
    [[ $cmk_via == docker || -z ${cmk_words-} ]] || cmk_words[0]=\'${cmk_words[0]}\'
    [[ -z ${cmk_words-} ]] || cmk_options+=(--entrypoint "${cmk_words[0]}")
    cmk_words=("${cmk_words[@]:1}")
  fi
  container::attend container::stop \
    "${cmk_launcher[@]}" "${cmk_options[@]}" "$cmk_subject" "${cmk_words[@]}" "$@" || cmk_status=$?
  ((cmk_status)) || return 0
  # A client that died, of a closed pipe for one, leaves its container running.
  [[ $cmk_via == exec ]] || docker rm -fv "$cmk_name" </dev/null >/dev/null 2>&1 || engine::diagnose
  return "$cmk_status"
}

# container::run_cmd [ARG]...: with the words of `cmd` first.
container::run_cmd() {
  local cmk_split
  container::split cmd "${cmd-}"
  container::run "${cmk_split[@]}" "$@"
}

# container::split NAME SHELL_TEXT: sets the array `cmk_split`.
container::split() {
  cmk_split=()
  [[ -n $2 ]] || return 0
  (eval "words() { cmk_split=($2"$'\n); }') 2>/dev/null ||
    cmk::fail "$1 is not a list of shell words: $2" "to run several commands, quote them: $1=\"-c 'a | b'\""
  eval "cmk_split=($2"$'\n)'
}

# container::run_file PATH: gives the entrypoint a file of the host's, after the words of `cmd`.
container::run_file() {
  local cmk_file=${1#./}
  [[ -f $cmk_file ]] || cmk::fail "there is no file $1"
  if [[ -z $cmk_folder || $cmk_file == /* || /$cmk_file == */../* ]]; then
    container::lend "$cmk_file" "/.cmk/${cmk_file##*/}"
    container::run_cmd "/.cmk/${cmk_file##*/}"
  else
    container::run_cmd "$cmk_folder/$cmk_file"
  fi
}

# container::lend PATH [PATH_INSIDE]: mounts it read-only, by default where the same path finds it.
container::lend() {
  local mount=$cmk_host_folder/$1:${2:-$cmk_folder/$1}:ro
  [[ $1 != /* ]] || mount=$1:${2:-$1}:ro
  [[ " ${cmk_launcher[*]} " == *" $mount "* ]] || cmk_launcher+=(-v "$mount")
}

# container::lend_if_far PATH: for a path that the mounted working directory does not cover.
container::lend_if_far() {
  [[ ! -e $1 || $1 == *:* || ($1 != /* && $1 != ../* && ! -L $1) ]] || container::lend "$1"
}

# Runs bash, or sh where there is none.
container::shell() {
  local entrypoint=sh tty=${tty:-1} cmk_hears_interrupt=1 cmk_split
  container::split cmd "${cmd-}"
  # shellcheck disable=SC2016
  container::run -c 'exec "$(command -v bash || echo sh)" "$@"' sh "${cmk_split[@]}"
}

# A container's terminal puts ours in raw mode, which would garble the other jobs of a parallel make.
container::choose_terminal() {
  local wanted=${tty-} parallel=' -j( |[2-9]|1[0-9])'
  [[ -n $wanted || ! " ${MAKEFLAGS%% -- *} " =~ $parallel ]] || wanted=0
  [[ -t 0 && -t 1 ]] || wanted=0
  case $cmk_via:$wanted in
    docker:0) cmk_options+=(-i) ;;
    docker:*) cmk_options+=(-it) ;;
    *:0) cmk_options+=(-T) ;;
  esac
  [[ $wanted == 0 ]] || cmk_options+=(-e TERM) cmk_raw=1
}

container::choose_user() {
  case ${user-} in
    '') ;;
    host) if engine::is_rootless; then cmk_options+=(--user 0:0); else cmk_options+=(--user "$EUID:$(id -g)"); fi ;;
    *) cmk_options+=(--user "$user") ;;
  esac
}

# Variables go by name, so that no command line shows a value.
container::forward_variables() {
  local cmk_variable cmk_variables
  IFS=$', \t\n' read -r -d '' -a cmk_variables <<<"${env-}" || true
  for cmk_variable in "${cmk_variables[@]}"; do
    [[ $cmk_variable != *=* ]] || cmk::fail "env takes names, and ${cmk_variable%%=*} has a value there" \
      "write ${cmk_variable%%=*}=VALUE env=${cmk_variable%%=*}"
    [[ -z $cmk_variable ]] || args::check_name "$cmk_variable" || exit
    [[ -z $cmk_variable ]] || ! printenv "$cmk_variable" >/dev/null || cmk_options+=(-e "$cmk_variable")
  done
  for cmk_variable in quiet TRACE trace NO_COLOR; do
    [[ -z ${!cmk_variable-} ]] || cmk_options+=(-e "$cmk_variable=${!cmk_variable}")
  done
  cmk_options+=(-e CMK_INTERNAL=1)
  [[ -z $cmk_folder || ! . -ef ${CMK_WORKDIR-} ]] || cmk_options+=(-e "CMK_HOST_VOUCHES=:$cmk_folder: ${CMK_VOUCHED-}")
  [[ -z $cmk_folder ]] || cmk_options+=(-e "DOCKER_HOST_WORKSPACE=$cmk_host_folder" -e "CMK_WORKSPACE=$cmk_folder")
  [[ -z $cmk_folder || -z ${CMK_PROJECT_NAME-} ]] || cmk_options+=(-e CMK_PROJECT_NAME)
  [[ -z $cmk_host_socket ]] || cmk_options+=(-e "CMK_HOST_SOCKET=$cmk_host_socket")
}
