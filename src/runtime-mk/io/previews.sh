# preview::with RENDERER FILE. The file goes in as stdin, since a container may not see its path.
preview::with() {
  if [[ $2 == /dev/stdin ]]; then
    "$1"
  else
    io::check_readable "$2"
    "$1" <"$2"
  fi >&2
}

# The same, with the lexer that the file's name suggests.
preview::code() {
  local lexer=${lexer-}
  if [[ -z $lexer ]] && render::can_highlight 2; then
    lexer=$(tool::run pygmentize -N "./${2##*/}" </dev/null)
    [[ $lexer != text ]] || lexer=''
  fi
  preview::with "$@"
}

preview::numbered() {
  preview::code render::show_numbered "${1-}"
}
