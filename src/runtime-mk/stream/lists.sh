# A conversion is a reader, which puts an item on each line, piped into a writer.

# An empty line is no item, and the CR of a CRLF is no part of one.
list::lines() {
  stream::edit $'s/\r$//;/^$/d'
}

list::words() {
  stream::live tr ' \t' '\n\n' | list::lines
}

list::fields() {
  list::lines | stream::live tr , '\n'
}

# list::join SEPARATOR
list::join() {
  LC_ALL=C awk -v between="$1" '{ printf "%s%s", (NR > 1 ? between : ""), $0 } END { if (NR) print "" }'
}

list::number() {
  local LC_ALL=C item number=0
  while IFS= read -r item; do printf '%d\t%s\n' $((number++)) "$item"; done
}

list::lines_to_spaces() { list::lines | list::join ' '; }
list::lines_to_commas() { list::lines | list::join ,; }
list::lines_to_json() { list::lines | list::json; }
list::number_lines() { list::lines | list::number; }
list::words_to_spaces() { list::words | list::join ' '; }
list::words_to_commas() { list::words | list::join ,; }
list::words_to_pattern() { list::words | list::join '|'; }
list::number_words() { list::words | list::number; }
list::fields_to_json() { list::fields | list::json; }

# wc would miss a last line with no newline. Each line shrinks to one letter, so that a long one needs no memory.
list::count_lines() {
  LC_ALL=C tr -cs '\n' x | awk 'END { print NR }'
}

list::count_words() {
  LC_ALL=C tr -cs '[:space:]' x | tr -cd x | wc -c | tr -d ' '
}
