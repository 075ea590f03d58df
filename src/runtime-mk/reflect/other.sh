# Programs other than the running one. A Makefile is read after the runtime, whether or not it includes it.

# other::ask FILE FUNCTION [ARG]...: calls the function with that file as the program.
other::ask() {
  local command
  other::command "$1"
  # shellcheck disable=SC2034
  printf -v CMK_MAKE '%q ' env CMK_SUPERVISOR=0 "${command[@]}"
  "${@:2}"
}

# other::run FILE [TARGET]...
other::run() {
  local command
  other::command "$1"
  unset CMK_AT_EXIT_TARGETS
  process::guard "${command[@]}" "${@:2}"
}

# other::command FILE: sets the array `command` to what runs it under the supervisor.
other::command() {
  local runtime
  [[ -f $1 ]] || cmk::fail "cannot read '$1': there is no such file"
  if other::is_cmk "$1"; then
    other::need_compiler "$1"
    command=(cmk exec "$1")
  else
    other::bare_runtime
    command=(bash "$runtime" mk.interpret "$1")
  fi
}

other::is_cmk() {
  local first shebang='^#!.*([ /]cmk( |$)|mk\.interpret!)'
  read -r first <"$1" || true
  [[ $1 == *.cmk || $first =~ $shebang ]]
}

other::need_compiler() {
  tool::on_host cmk || cmk::fail "$1 is written in CMK, and cmk is not on PATH" \
    'install it from its repository: npm install --global PATH_OR_GIT_URL'
}

# Sets `runtime` to a file that holds the runtime and no program.
other::bare_runtime() {
  runtime=${cmk_runtime#"$PWD"/}
  supervisor::has_guest || return 0
  temp::file runtime .mk
  other::print_runtime >"$runtime"
}

other::print_runtime() {
  LC_ALL=C sed '/^# End of compose\.mk\.$/q' "$cmk_runtime"
}

# other::load_compose_file FILE [ARG]...
other::load_compose_file() {
  local runtime
  other::bare_runtime
  cli::start_afresh
  process::guard "$BASH" "$runtime" loadf "$@"
}

other::validate() {
  other::ask "$1" reflect::database >/dev/null
}

other::validate_stdin() {
  local file
  temp::file file .mk
  cat >"$file"
  other::validate "$file"
}

other::kernel() {
  local goals
  goals=$(input::text cat)
  IFS=$' \t\r\n' read -r -d '' -a goals <<<"$goals" || true
  ((${#goals[@]} == 0)) || program::target "${goals[@]}"
}

# other::select [FILE]
other::select() {
  local goal list
  list=$(if (($#)); then other::ask "$1" reflect::simple_targets; else reflect::simple_targets; fi)
  [[ -n $list ]] || cmk::fail "${1:-this program} has no target to choose"
  goal=$(header=${header:-Choose a target} menu::choose_from_text "$list")
  if (($#)); then other::run "$1" "$goal"; else program::target "$goal"; fi
}

# other::compile RUNTIME FILE
other::compile() {
  other::need_compiler "${2/#-/the input}"
  cmk transpile --runtime "$1" -- "$2"
}
