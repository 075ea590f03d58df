io::wait() {
  local time=${1:-1} form='^([0-9]+\.?[0-9]*|\.[0-9]+)([smhd]?)$'
  [[ $time =~ $form ]] || cmk::fail "cannot wait for '$time'" 'give a number of seconds, as in io.wait/0.5'
  log::info io.wait "${BASH_REMATCH[1]}${BASH_REMATCH[2]:-s}"
  exec sleep "$time"
}

# A make that is typed into this shell is a run of its own.
io::shell() {
  unset MAKEFLAGS MFLAGS MAKELEVEL MAKE_CLI MAKE_CLI_EXTRA
  supervisor::leave
  exec bash
}

io::tail() {
  [[ -e $1 ]] || touch -- "$1" 2>/dev/null || cmk::fail "cannot create the file '$1'"
  io::check_readable "$1"
  exec tail -F -- "$1"
}

io::check_readable() {
  [[ ! -d $1 && -r $1 ]] || cmk::fail "cannot read the file '$1'"
}

# io::browser VARIABLE URL
io::browser() {
  local opener openers=("${BROWSER-}" xdg-open wslview)
  [[ -n $2 ]] || cmk::fail "there is no URL to open: the variable '$1' is empty"
  [[ $2 != -* ]] || cmk::fail "'$2' is not a URL"
  # Elsewhere, `open` may be a different tool.
  [[ $OSTYPE != darwin* ]] || openers+=(open)
  for opener in "${openers[@]}"; do
    cmk::has "$opener" || continue
    log::info io.browser "$2"
    "$opener" "$2" >&2
    return
  done
  cmk::fail "found no browser to open $2" 'install xdg-utils, or set BROWSER to a command'
}

io::user_exit() {
  log::write 2 $'\033[33m'"${label:+$label // }Press Enter to exit."$'\033[0m\n'
  read -r _ || true
  supervisor::yield 0
}
