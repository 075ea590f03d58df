# Code objects.

# code::run NAME DEFINE [TARGET]: runs `TARGET/FILE`, by default `NAME.interpreter/FILE`, with the define in the file.
code::run() {
  local runner=${3:-$1.interpreter} path status=0
  define::temp_file path "$2"
  [[ -n ${3-} ]] || program::make -q "$runner/${path#./}" </dev/null >/dev/null 2>&1 || status=$?
  ((status < 2)) || cmk::fail "$1 is not bound to an interpreter" "add the rule $runner/%, or import it with bind=TARGET"
  program::target "$runner/${path#./}"
}

# code::to_file DEFINE PATH: prints the path.
code::to_file() {
  define::write "$1" "$2"
  printf '%s\n' "$2"
}

# code::matching ANSWER REGEX NAME...: those that end in a match, kept for `polyglots.import`.
code::matching() {
  local found
  found=$(printf '%s\n' "${@:3}" | grep -E -- "($2)\$") || (($? == 1))
  answers::remember "$1" "$2 ${*:3} : ${found//$'\n'/ }"
  printf '%s\n' "$found"
}
