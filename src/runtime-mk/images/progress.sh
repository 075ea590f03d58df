# Showing a build.

# image::watch NAME COMMAND...: runs a build, and stops if it fails.
image::watch() {
  image::attempt "$@" || cmk::fail "could not build $1"
}

# image::attempt NAME COMMAND...: the output is shown under quiet=0, or if it fails. A terminal sees its latest line.
image::attempt() {
  local log ticker='' status=0
  log::info "$1" building
  log::command "${@:2}"
  if [[ ${quiet-} == 0 ]]; then
    process::guard "${@:2}" </dev/null >&2 || status=$?
  else
    temp::private log
    if [[ -t 2 && ${quiet-} != 1 && ${TERM-} != dumb ]]; then
      image::tick "$log/output" &
      ticker=$!
    fi
    process::guard "${@:2}" </dev/null >"$log/output" 2>&1 || status=$?
    [[ -z $ticker ]] || { kill "$ticker" && wait "$ticker"; } || true
  fi
  ((status)) || return 0
  engine::diagnose
  [[ -z ${log-} ]] || cat "$log/output" >&2
  return 1
}

# Wrapping is off while it draws, so that a long line stays on one row.
image::tick() {
  trap 'printf "\r\033[K" >&2; exit' TERM
  while sleep 0.2 && kill -0 $$ 2>/dev/null; do
    printf '\r\033[?7l  %s\033[K\033[?7h' "$(tail -n 3 "$1" | tr -d '\r\033' | awk 'NF { line = $0 } END { print line }')" >&2
  done
}
