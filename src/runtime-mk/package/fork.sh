# A fork is the runtime followed by three parts, any of which may be empty: payload, services and guest.

# fork::print PART FILE [PART FILE]...: this runtime's file with those parts replaced. `-` is stdin.
fork::print() {
  local parts
  temp::private parts
  touch "$parts"/{runtime,payload,services,guest}
  parts=$parts fork::split <"$CMK_RUNTIME"
  while (($#)); do
    [[ $2 == - || -r $2 && ! -d $2 ]] || cmk::fail "cannot read '$2': there is no such file"
    cat -- "$2" >"$parts/input"
    [[ $(LC_ALL=C tr -cd '\0' <"$parts/input" | wc -c) -eq 0 ]] ||
      cmk::fail "a fork holds text only, and ${2/#-/the input} has a NUL byte" 'mk.self packs any file'
    "fork::as_$1" "$2" <"$parts/input" >"$parts/$1"
    shift 2
  done
  cat "$parts"/{runtime,payload,services,guest}
}

fork::whole() {
  local guest services
  words::unpack mk.fork/MAKEFILE,COMPOSE_FILE "$1" guest services
  set -- fork::print guest "$guest" services "$services"
  if [[ -n ${bin-} ]]; then package::save "$bin" "$@"; else "$@"; fi
}

fork::as_guest() {
  if [[ -f $1 ]] && launch::is_cmk "$1"; then launch::compile none "$1"; else cat; fi
}

fork::as_payload() {
  name=PAYLOAD fork::define
}

fork::as_services() {
  name=SERVICES fork::define
  # shellcheck disable=SC2016
  echo '$(call compose.import.string, def=SERVICES import_to_root=TRUE)'
}
