# shellcheck disable=SC2034
# Targets for a compose file that is not imported.

# Opens it, and sets `cmk_services` to `svc` or to all.
services::open_file() {
  local names name
  compose::open file "$1"
  names=$("${cmk_compose[@]}" config --services </dev/null 2>/dev/null | LC_ALL=C sort)
  IFS=$', \n' read -r -d '' -a cmk_services <<<"${svc:-$names}" || true
  for name in "${cmk_services[@]}"; do
    [[ $'\n'$names$'\n' == *$'\n'"$name"$'\n'* ]] ||
      cmk::fail "$1 has no service '$name'" "its services are: ${names//$'\n'/, }"
  done
}

# services::on_file FILE VERB
services::on_file() {
  services::open_file "$1"
  "services::do_$2" "${cmk_services[@]}"
}

services::validate() {
  compose::open file "$1"
  compose::config >/dev/null
  log::info "$1" 'is valid'
}

services::select() {
  local IFS=,
  services::open_file "$1"
  cmk_service=${cmk_services[*]}
  ((${#cmk_services[@]} == 1)) || cmk_service=$(program::target "io.gum.choose/$cmk_service")
  IFS=$' \t\n'
  service::do_shell
}

services::run_sh() {
  local entrypoint=${entrypoint:-bash}
  services::open_file "$1"
  ((${#cmk_services[@]} == 1)) || cmk::fail "which service of $1?" "set svc to one of: ${cmk_services[*]}"
  cmk_service=${cmk_services[0]}
  compose::select
  if [[ $entrypoint == *sh && ${cmd-} == [!-]* ]]; then container::run -c "$cmd"; else container::run_cmd; fi
}

services::versions() {
  [[ -f $1 ]] || cmk::fail "there is no compose file $1"
  { grep -Eo '\$\{[A-Za-z0-9_]*VERSION[A-Za-z0-9_]*:?-[^}]*' <"$1" || (($? == 1)); } |
    sed -E 's/^..([A-Za-z0-9_]*):?-/\1=/' | LC_ALL=C sort -u
}

services::versions_table() {
  local versions
  versions=$(services::versions "$1")
  printf '%s\n' '| Component | Version |' '| --- | --- |'
  [[ -z $versions ]] || sed -E 's/[|]/\\|/g; s/^([^=]*)=(.*)/| \1 | \2 |/' <<<"$versions"
}

# services::load_file FILE [ARG]...: `./compose.mk loadf`. The program that it writes stays, for the sake of
# panes that outlive this run.
services::load_file() {
  local cmk_cache cmk_program
  [[ -f ${1-} ]] || cmk::fail "loadf needs a compose file, and '${1-}' is not one" 'write loadf FILE [TARGET]...'
  temp::cache
  cmk_program=$cmk_cache/loadf.$(cksum <<<"$1" | tr -cd 0-9).mk
  # shellcheck disable=SC2016
  printf 'define cmk.loadf\n%s\nendef\n$(cmk.load_file)\n' "$1" >"$cmk_program.$$"
  mv -f "$cmk_program.$$" "$cmk_program"
  supervisor::run "$0" no -f "$0" -f "$cmk_program" -- "${@:2}"
}
