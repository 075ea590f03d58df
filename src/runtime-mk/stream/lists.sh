# A conversion is a reader, which puts an item on each line, piped into a writer by input::text.

# An empty line is no item, and the CR of a CRLF is no part of one.
list::lines() {
  filter::edit $'s/\r$//;/^$/d'
}

list::words() {
  filter::live tr ' \t' '\n\n' | list::lines
}

list::fields() {
  list::lines | filter::live tr , '\n'
}

# list::join SEPARATOR
list::join() {
  LC_ALL=C awk -v between="$1" '{ printf "%s%s", (NR > 1 ? between : ""), $0 } END { if (NR) print "" }'
}

list::spaced() { list::join ' '; }
list::comma_separated() { list::join ,; }
list::alternatives() { list::join '|'; }

list::number() {
  local LC_ALL=C item number=0
  while IFS= read -r item; do printf '%d\t%s\n' $((number++)) "$item"; done
}

list::lines_to_spaces() { input::text list::lines list::spaced; }
list::lines_to_commas() { input::text list::lines list::comma_separated; }
list::lines_to_json() { input::text list::lines list::json; }
list::number_lines() { input::text list::lines list::number; }
list::words_to_lines() { input::text list::words; }
list::words_to_spaces() { input::text list::words list::spaced; }
list::words_to_commas() { input::text list::words list::comma_separated; }
list::words_to_pattern() { input::text list::words list::alternatives; }
list::number_words() { input::text list::words list::number; }
list::fields_to_lines() { input::text list::fields; }
list::fields_to_spaces() { input::text list::blank_commas; }
list::fields_to_json() { input::text list::fields list::json; }
list::count_lines() { input::text list::line_count; }
list::count_words() { input::text list::word_count; }

list::blank_commas() {
  LC_ALL=C tr , ' '
}

# wc would miss a last line with no newline. Each line shrinks to one letter, so that a long one needs no memory.
list::line_count() {
  LC_ALL=C tr -cs '\n' x | awk 'END { print NR }'
}

list::word_count() {
  LC_ALL=C tr -cs '[:space:]' x | tr -cd x | wc -c | tr -d ' '
}
