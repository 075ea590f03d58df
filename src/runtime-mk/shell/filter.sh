# Line filters that do not hold a live log back. mawk would: it waits for a full buffer.

# filter::live COMMAND...: runs a filter on bytes, passing each line on at once where stdbuf can arrange that.
filter::live() {
  if cmk::has stdbuf; then LC_ALL=C stdbuf -oL "$@"; else LC_ALL=C "$@"; fi
}

# filter::edit SCRIPT: sed, but a last line with no newline gets one.
filter::edit() {
  filter::live sed -n -e "$1" -e 'G;P'
}
