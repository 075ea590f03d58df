spinner::run() {
  local command=${cmd:-sleep 2} title=${label:-${cmd:-waiting}}
  program::own cmd label
  if [[ -t 2 && ${TERM-} != dumb && ${quiet-} != 1 ]]; then
    spinner::start "${title%%$'\n'*}"
  else
    log::info io.gum.spin "$title"
  fi
  process::shell "$command"
}

# Until this shell exits, the spinner has the terminal and other output to it is held back.
spinner::start() {
  local held
  temp::private held
  spinner::turn "$1" </dev/null >/dev/null &
  exec 9>&2 2>>"$held/output"
  [[ ! -t 1 ]] || exec >&2
  cmk::defer spinner::stop $! "$held/output"
}

# Wrapping is off while it draws, so that a long title stays on one row.
spinner::turn() {
  local frames=(⠋ ⠙ ⠹ ⠸ ⠼ ⠴ ⠦ ⠧ ⠇ ⠏) turn=0
  trap exit TERM
  while kill -0 $$ 2>/dev/null; do
    log::write 2 $'\r\033[?7l\033[36m'"${frames[turn++ % 10]}"$'\033[0m '"$1"$'\033[?7h'
    sleep 0.1
  done
}

# spinner::stop PID HELD_OUTPUT
spinner::stop() {
  kill "$1" 2>/dev/null && wait "$1"
  printf '\r\033[K' >&9
  cat "$2" >&9
}
