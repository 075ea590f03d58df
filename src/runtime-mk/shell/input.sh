# Reading a list from stdin as editors save it: a byte-order mark is dropped, and UTF-16 is refused.
# json::parse does the same for JSON.

# input::text READER [WRITER]: runs them as a pipeline on stdin. Neither starts if it is refused.
input::text() {
  local REPLY
  input::peek
  if (($# == 1)); then input::resume "$REPLY" | ("$1"); else input::resume "$REPLY" | "$1" | "$2"; fi
}

input::resume() {
  printf %s "$1" && exec cat
}

# input::line VARIABLE: the next line, less the white space at its ends. It reads no further, and fails if there is none.
input::line() {
  local LC_ALL=C REPLY cmk_rest=''
  input::peek
  [[ $REPLY == *$'\n' ]] || IFS='' read -r cmk_rest || [[ -n $REPLY$cmk_rest ]] || return
  REPLY+=$cmk_rest
  REPLY=${REPLY#"${REPLY%%[![:space:]]*}"}
  cmk::assign "$1" "${REPLY%"${REPLY##*[![:space:]]}"}"
}

# Takes the few bytes that tell the encoding, and leaves those that are text in `REPLY`.
input::peek() {
  local LC_ALL=C byte
  REPLY=''
  # Reading by the byte would turn a terminal's line editing off.
  [[ ! -t 0 ]] || return 0
  while IFS='' read -r -d '' -n 1 byte; do
    REPLY+=$byte
    [[ -n $byte ]] || input::refuse 'is UTF-16 or binary: it holds a NUL byte'
    case $REPLY in
      $'\xff\xfe' | $'\xfe\xff') input::refuse 'is UTF-16' ;;
      $'\xef\xbb\xbf') REPLY='' ;;
      $'\xef\xbb') ;;
      $'\n' | ??*) break ;;
    esac
  done
}

input::refuse() {
  cmk::fail "the input $1" 'convert it to UTF-8, as with: iconv -f UTF-16 -t UTF-8'
}
