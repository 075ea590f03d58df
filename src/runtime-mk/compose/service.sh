# shellcheck disable=SC2034
# The targets of one service, `cmk_service` of the open file.

# service::call NAME VERB [ARG]
service::call() {
  imports::service "$1"
  "service::do_$2" "${@:3}"
}

# compose::select [exec [OPTION]]: chooses the service for container::run: a new container, or its running one.
compose::select() {
  cmk_via=${1:-compose} cmk_subject=$cmk_service
  if [[ $cmk_via == exec ]]; then
    engine::require
    cmk_launcher=("${cmk_compose[@]}" "$@")
  else
    prepare::images "$cmk_service"
    cmk_launcher=("${cmk_compose[@]}" run)
  fi
  compose::find_folder
}

# Sets `cmk_folder` from the nearest mount that holds the working directory.
compose::find_folder() {
  local cmk_values mount source here=$PWD below=''
  cmk_folder=''
  compose::fact "$cmk_service" mount || return 0
  while [[ -n $here ]]; do
    for mount in "${cmk_values[@]}"; do
      source=${mount%$'\t'*}
      [[ $source -ef $here || $source$below == "$cmk_host_folder" ]] || continue
      cmk_folder=${mount##*$'\t'}$below
      return
    done
    below=/${here##*/}$below here=${here%/*}
  done
}

service::do_run() {
  compose::select
  container::run_cmd
}

service::do_pipe() {
  local tty=0
  service::do_run
}

service::do_command() {
  local words
  read -r -a words <<<"$1"
  compose::select
  container::run "${words[@]}"
}

service::do_dispatch() {
  compose::select
  dispatch::target "$1"
}

service::do_dispatch_quietly() {
  local quiet=1
  cmk_compose+=(--progress quiet)
  service::do_dispatch "$1"
}

service::do_shell() {
  compose::select
  container::shell
}

service::do_shell_pipe() {
  local tty=0
  service::do_shell
}

service::do_get_shell() {
  local entrypoint=sh tty=0
  compose::select
  cmk_launcher+=(--no-deps)
  container::run -c 'command -v bash || command -v sh' </dev/null
}

service::do_get_config() {
  local path=${1-}
  [[ $path == [.\[]* ]] || path=.$path
  [[ $path == .* ]] || path=.$path
  # shellcheck disable=SC2016
  (compose::config) | (tool::run jq -r --arg service "$cmk_service" '.services[$service] | '"$path")
}

service::do_exec() {
  compose::select exec
  dispatch::target "$1"
}

service::do_exec_detached() {
  local tty=0
  compose::select exec --detach
  dispatch::target "$1"
}

service::do_exec_shell() {
  compose::select exec
  container::shell
}

service::do_logs() {
  [[ -z $1 || $1 =~ ^([0-9]+|all)$ ]] || cmk::fail "'$1' is not a number of lines"
  if [[ -n $1 ]]; then set -- --tail "$1"; else set -- --follow; fi
  engine::require
  process::guard service::print_logs "$@"
}

# Some versions of Compose start each line with an escape code, terminal or not.
service::print_logs() {
  local line
  "${cmk_compose[@]}" logs --no-log-prefix "$@" "$cmk_service" |
    while IFS= read -r line; do printf '%s\n' "${line#$'\033[2K'}"; done
}

service::do_assert_running() {
  local strict=1
  services::do_ps "$cmk_service" >/dev/null
}

# service::do_alone VERB: a verb of the whole file, for this service alone.
service::do_alone() {
  "services::do_$1" "$cmk_service"
}
