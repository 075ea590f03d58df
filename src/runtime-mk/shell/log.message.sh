# What the log macros call.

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
    filter::edit 's/^/  /' >&2 || true
  fi
}

log::file() {
  # shellcheck disable=SC2094
  if [[ -f $1 && -r $1 ]]; then log::block "$1" <"$1"; else log::info "$1" 'cannot be read'; fi
}
