# Line filters. They use sed, since mawk waits for a full buffer of input and would stall a live log.

# stream::live COMMAND...: runs a filter on bytes, passing each line on at once where stdbuf can arrange that.
stream::live() {
  if tool::on_host stdbuf; then LC_ALL=C stdbuf -oL "$@"; else LC_ALL=C "$@"; fi
}

# stream::edit SCRIPT: sed, but a last line with no newline gets one.
stream::edit() {
  stream::live sed -n -e "$1" -e 'G;P'
}

stream::indent() {
  stream::live sed 's/^/  /'
}

stream::indent_to_stderr() {
  stream::indent >&2
}

stream::dim() {
  if log::colours 1; then stream::live sed $'s/.*/\033[2m&\033[0m/'; else cat; fi
}

stream::dim_indent() {
  stream::indent | stream::dim
}

stream::lstrip() { input::text stream::strip_starts; }
stream::trim() { input::text stream::strip_ends; }
stream::compress() { input::text stream::drop_empty_lines; }

stream::strip_starts() {
  stream::live sed 's/^[[:blank:]]*//'
}

stream::strip_ends() {
  stream::edit 's/^[[:space:]]*//;s/[[:space:]]*$//;/^$/d'
}

stream::drop_empty_lines() {
  stream::edit $'/^\r\\{0,1\\}$/d'
}

stream::fold() {
  local columns
  text::columns 1
  if [[ $(awk -W version 2>&1 </dev/null) == mawk* ]]; then
    # In the mode that takes each line as it comes, mawk would lose the text after a NUL.
    stream::live tr -d '\0' | cmk_awk_option=-Winteractive text::layout as=fold columns="$columns"
  else
    text::layout as=fold columns="$columns"
  fi
}
