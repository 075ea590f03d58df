# Giving a result to the caller, in a variable that the caller names. A function that does so starts the names of its
# own locals with `cmk_`, so that none hides the caller's.

# cmk::assign VARIABLE TEXT. For empty text, `printf -v` of bash 3.2 would assign the text before.
cmk::assign() {
  eval "$1=\$2"
}

# cmk::decode VARIABLE TEXT: with the escapes of `printf %b`.
cmk::decode() {
  printf -v "$1" %b. "$2"
  eval "$1=\${$1%.}"
}

# cmk::append ARRAY [WORD]...
cmk::append() {
  eval "shift && $1+=(\"\$@\")"
}

# cmk::fill ARRAY [WORD]...: in place of what it held.
cmk::fill() {
  eval "shift && $1=(\"\$@\")"
}
