# Each takes the label as its argument, or else from `label`.

banner::box() {
  banner::draw box "${1-}"
}

banner::rule() {
  banner::draw rule "${1-}"
}

# figlet leaves out the characters that its font lacks.
banner::large() {
  local text columns
  banner::prepare "${1-}"
  if [[ ${quiet-} == 1 ]] || ! banner::is_ascii "$text" || ! tool::available figlet; then
    banner::box "$text"
  else
    tool::run figlet -w "$columns" <<<"$text" >&2
  fi
}

banner::is_ascii() {
  local LC_ALL=C
  [[ $1 != *[^[:print:][:space:]]* ]]
}

# banner::draw box|rule LABEL
banner::draw() {
  local text columns
  [[ ${quiet-} != 1 ]] || return 0
  banner::prepare "$2"
  log::write 2 "$(text::layout as="$1" columns="$columns" <<<"$text")"$'\n'
}

# Sets `text` and `columns`. The style macros, such as ${red}, spell their escape out.
banner::prepare() {
  text=${1:-${label:-$(date +%T)}}
  text=${text//\\033\[/$'\033['}
  text::columns columns 2
}
