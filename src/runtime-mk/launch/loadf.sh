# launch::load_compose_file FILE [ARG]...
launch::load_compose_file() {
  local runtime
  launch::bare_runtime runtime
  cli::start_afresh
  process::guard "$BASH" "$runtime" loadf "$@"
}

# launch::with_compose_file RUNTIME FILE [ARG]...: the program that it writes stays, for the sake of panes that
# outlive this run.
launch::with_compose_file() {
  local cache program
  [[ -f ${2-} ]] || cmk::fail "loadf needs a compose file, and '${2-}' is not one" 'write loadf FILE [TARGET]...'
  temp::cache cache
  program=$cache/loadf.$(cksum <<<"$2" | tr -cd 0-9).mk
  # shellcheck disable=SC2016
  printf 'define cmk.loadf\n%s\nendef\n$(cmk.load_file)\n' "$2" >"$program.$$"
  mv -f "$program.$$" "$program"
  supervisor::run "$1" no -f "$1" -f "$program" -- "${@:3}"
}
