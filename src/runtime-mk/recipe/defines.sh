# define::write NAME PATH
define::write() {
  program::target "cmk.def.write/$1" 9>"$2" </dev/null >/dev/null
}

# Through a pipe, since make opens its descriptor anew, which would lose its place in a file.
define::print() {
  (program::target "cmk.def.write/${1-}" 9>&1 </dev/null >/dev/null) | cat
}

# define::temp_file VARIABLE NAME: puts a define into a temporary file with the same extension.
define::temp_file() {
  local cmk_extension=''
  [[ ! $2 =~ \.[A-Za-z0-9]+$ ]] || cmk_extension=${BASH_REMATCH[0]}
  temp::file "$1" "$cmk_extension" && define::write "$2" "${!1}"
}

define::to_file() {
  local file
  # An unknown name must not empty the destination.
  define::temp_file file "${1%%/*}"
  cat "$file" >"${1#*/}"
}

define::with_file() {
  local file
  [[ $1 == */* ]] || cmk::fail "io.with.file/$1 names no target" 'write io.with.file/DEFINE/TARGET'
  define::temp_file file "${1%%/*}"
  program::target "${1#*/}/${file#./}"
}
