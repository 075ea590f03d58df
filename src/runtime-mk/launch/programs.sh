# Programs other than the running one. A Makefile is read after the runtime, whether or not it includes it.

# launch::ask FILE FUNCTION [ARG]...: calls the function with that file as the program.
launch::ask() {
  local command
  launch::command command "$1"
  program::replace env CMK_SUPERVISOR=0 "${command[@]}"
  "${@:2}"
}

# launch::run FILE [TARGET]...
launch::run() {
  local command
  launch::command command "$1"
  unset CMK_AT_EXIT_TARGETS
  process::guard "${command[@]}" "${@:2}"
}

# launch::command ARRAY FILE: what runs it under the supervisor.
launch::command() {
  local cmk_bare
  [[ -f $2 ]] || cmk::fail "cannot read '$2': there is no such file"
  if launch::is_cmk "$2"; then
    launch::need_compiler "$2"
    cmk::fill "$1" cmk exec "$2"
  else
    launch::bare_runtime cmk_bare
    cmk::fill "$1" bash "$cmk_bare" mk.interpret "$2"
  fi
}

# launch::bare_runtime VARIABLE: a file that holds the runtime and no program.
launch::bare_runtime() {
  cmk::assign "$1" "${CMK_RUNTIME#"$PWD"/}"
  program::is_in_runtime || return 0
  temp::file "$1" .mk
  program::print_runtime >"${!1}"
}

launch::validate() {
  launch::ask "$1" reflect::database >/dev/null
}

launch::validate_stdin() {
  local file
  temp::file file .mk
  cat >"$file"
  launch::validate "$file"
}

launch::kernel() {
  local goals
  goals=$(input::text cat)
  IFS=$' \t\r\n' read -r -d '' -a goals <<<"$goals" || true
  ((${#goals[@]} == 0)) || program::target "${goals[@]}"
}

# launch::select [FILE]
launch::select() {
  local goal list
  list=$(if (($#)); then launch::ask "$1" reflect::simple_targets; else reflect::simple_targets; fi)
  [[ -n $list ]] || cmk::fail "${1:-this program} has no target to choose"
  goal=$(header=${header:-Choose a target} menu::choose_from_text "$list")
  if (($#)); then launch::run "$1" "$goal"; else program::target "$goal"; fi
}
