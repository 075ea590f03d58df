# Logs. Everything here writes to stderr unless it says otherwise, and never fails.

# log::colours FD: whether that stream may be coloured.
log::colours() {
  [[ -t $1 && -z ${NO_COLOR-} && ${TERM-} != dumb ]]
}

log::tracing() {
  [[ ${TRACE-} == 1 || ${trace-} == 1 ]]
}

# log::write FD TEXT: drops the colours where they do not belong.
log::write() {
  local text=$2 style=$'\033''\[[0-9;]*m'
  if ! log::colours "$1"; then
    while [[ $text =~ $style ]]; do text=${text//"${BASH_REMATCH[0]}"/}; done
  fi
  printf %s "$text" >&"$1" || true
}

# log::info TOPIC TEXT: for the runtime's own messages. The text is shown as it is.
log::info() {
  [[ ${quiet-} == 1 ]] || log::write 2 $'\033[32m▸\033[0m \033[2m'"$1 //"$'\033[0m'" $2"$'\n'
}

# log::error MESSAGE [HINT]...: shown even under quiet=1.
log::error() {
  local hint
  log::write 2 $'compose.mk: \033[1;31merror:\033[0m '"$1"$'\n'
  for hint in "${@:2}"; do log::write 2 $'  \033[36mhint:\033[0m '"$hint"$'\n'; done
}

# Shows a command under TRACE=1.
log::command() {
  local words
  log::tracing || return 0
  printf -v words ' %q' "$@"
  log::write 2 "+$words"$'\n'
}

# log::message FORM GLYPH TOPIC WORD...: for the log macros. FORM is `line` or one of the cases below.
log::message() {
  local form=$1 head=$'\033[32m'"$2"$'\033[0m ' text="${*:4}" stream=2 end=$'\033[0m\n'
  [[ -z $3 ]] || head+=$'\033[2m'"$3 //"$'\033[0m '
  text=${text#"${text%%[![:space:]]*}"} && text=${text%"${text##*[![:space:]]}"}
  text=${text//\\n/$'\n'} && text=${text//\\033\[/$'\033['}
  case $form in
    start) end=$'\033[0m \033[2m..\033[0m ' ;;
    finish) head='' ;;
    test) head+=$'\033[1m' ;;
    pad) head=$'\n'$head end+=$'\n' ;;
    pad_top) head=$'\n'$head ;;
    pad_bottom) end+=$'\n' ;;
    stdout) stream=1 ;;
  esac
  [[ ${quiet-} == 1 && $stream == 2 ]] || log::write "$stream" "$head$text$end"
}

log::traced() {
  ! log::tracing || log::message "$@"
}

# log::block TOPIC: logs stdin, indented, under a heading.
log::block() {
  if [[ ${quiet-} == 1 ]]; then
    cat >/dev/null
  else
    log::message line ▸ '' "$1"
    stream::edit 's/^/  /' >&2 || true
  fi
}

log::file() {
  # shellcheck disable=SC2094
  if [[ -f $1 && -r $1 ]]; then log::block "$1" <"$1"; else log::info "$1" 'cannot be read'; fi
}
