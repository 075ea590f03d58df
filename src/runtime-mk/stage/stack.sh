# A stack is a JSON array in a file. Here, `entries` holds its elements, one a line.

stack::print() {
  local entries
  stack::read "$1"
  stack::format <<<"$entries"
}

stack::push() {
  local entries pushed
  pushed=$(as=compact json::parse) || cmk::fail "nothing was pushed onto $1"
  claim::replace "$1" stack::append
}

stack::append() {
  stack::read "$1"
  stack::format <<<"$entries"$'\n'"$pushed"
}

stack::pop() {
  local entries=''
  [[ ! -e $1 ]] || claim::replace "$1" stack::drop_last
  tail -n 1 <<<"${entries:-null}"
}

stack::drop_last() {
  stack::read "$1"
  sed '$d' <<<"$entries" | stack::format
}

# Removes the file, and prints exactly what was in it at that moment.
stack::take() {
  local entries=''
  [[ ! -e $1 ]] || claim::remove "$1" stack::read
  stack::format <<<"$entries"
}

# The file is only ever replaced whole, so reading needs no claim.
stack::read() {
  entries=''
  [[ ! -e $1 || (-f $1 && -r $1) ]] || cmk::fail "$1 is not a file that can be read"
  [[ -s $1 ]] || return 0
  entries=$(as=items json::parse <"$1") || [[ ! -e $1 ]] ||
    cmk::fail "$1 is not a stack, and was left as it is" 'a stack is one JSON array: repair the file, or remove it'
}

# Writes the lines of stdin as an array.
stack::format() {
  awk 'NF { printf "%s\n  %s", (count++ ? "," : "["), $0 } END { print (count ? "\n]" : "[]") }'
}
