# Line filters.

stream::indent() {
  filter::live sed 's/^/  /'
}

stream::indent_to_stderr() {
  stream::indent >&2
}

stream::dim() {
  if log::colours 1; then filter::live sed $'s/.*/\033[2m&\033[0m/'; else cat; fi
}

stream::dim_indent() {
  stream::indent | stream::dim
}

stream::lstrip() { input::text stream::strip_starts; }
stream::trim() { input::text stream::strip_ends; }
stream::compress() { input::text stream::drop_empty_lines; }

stream::strip_starts() {
  filter::live sed 's/^[[:blank:]]*//'
}

stream::strip_ends() {
  filter::edit 's/^[[:space:]]*//;s/[[:space:]]*$//;/^$/d'
}

stream::drop_empty_lines() {
  filter::edit $'/^\r\\{0,1\\}$/d'
}

stream::fold() {
  local columns
  text::columns columns 1
  if [[ $(awk -W version 2>&1 </dev/null) == mawk* ]]; then
    # In the mode that takes each line as it comes, mawk would lose the text after a NUL.
    filter::live tr -d '\0' | CMK_AWK_OPTION=-Winteractive text::layout as=fold columns="$columns"
  else
    text::layout as=fold columns="$columns"
  fi
}
