# Targets for a compose file that is not imported.

# unimported::open ARRAY FILE: opens it, and fills the array with `svc`, or else with all its services.
unimported::open() {
  local cmk_all cmk_chosen cmk_name
  project::open file "$2"
  cmk_all=$(project::ask config --services 2>/dev/null | LC_ALL=C sort)
  IFS=$', \n' read -r -d '' -a cmk_chosen <<<"${svc:-$cmk_all}" || true
  for cmk_name in "${cmk_chosen[@]}"; do
    [[ $'\n'$cmk_all$'\n' == *$'\n'"$cmk_name"$'\n'* ]] ||
      cmk::fail "$2 has no service '$cmk_name'" "its services are: ${cmk_all//$'\n'/, }"
  done
  cmk::fill "$1" "${cmk_chosen[@]}"
}

# unimported::call FILE VERB
unimported::call() {
  local services
  unimported::open services "$1"
  "group::do_$2" "${services[@]}"
}

unimported::validate() {
  project::open file "$1"
  project::config >/dev/null
  log::info "$1" 'is valid'
}

unimported::select() {
  local services service
  unimported::open services "$1"
  service=${services[*]}
  ((${#services[@]} == 1)) || service=$(program::target "io.gum.choose/${service// /,}")
  service::do_shell "$service"
}

unimported::run_sh() {
  local services box=(entrypoint=bash)
  unimported::open services "$1"
  ((${#services[@]} == 1)) || cmk::fail "which service of $1?" "set svc to one of: ${services[*]}"
  service::describe box "${services[0]}"
  if [[ ${entrypoint:-bash} == *sh && ${cmd-} == [!-]* ]]; then
    container::run "${box[@]}" -- -c "${cmd-}"
  else
    container::run "${box[@]}" "cmd=${cmd-}" --
  fi
}

unimported::versions() {
  [[ -f $1 ]] || cmk::fail "there is no compose file $1"
  { grep -Eo '\$\{[A-Za-z0-9_]*VERSION[A-Za-z0-9_]*:?-[^}]*' <"$1" || (($? == 1)); } |
    sed -E 's/^..([A-Za-z0-9_]*):?-/\1=/' | LC_ALL=C sort -u
}

unimported::versions_table() {
  local versions
  versions=$(unimported::versions "$1")
  printf '%s\n' '| Component | Version |' '| --- | --- |'
  [[ -z $versions ]] || sed -E 's/[|]/\\|/g; s/^([^=]*)=(.*)/| \1 | \2 |/' <<<"$versions"
}
