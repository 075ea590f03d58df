# A stack is a JSON array in a file. Here, `entries` holds its elements, one a line.
#
# cmk_stack_undelivered  the entries that have left the file and are not printed yet

stack::print() {
  local entries
  stack::read "${1-}"
  stack::format "$entries"
}

stack::push() {
  local entries pushed
  pushed=$(as=entries json::parse) || cmk::fail "nothing was pushed onto $1"
  claim::replace "$1" stack::append
}

stack::append() {
  stack::read "$1"
  stack::format "$entries" "$pushed"
}

stack::prepend() {
  stack::read "$1"
  stack::format "$pushed" "$entries"
}

stack::pop() {
  local entries=''
  stack::check_name "${1-}"
  [[ ! -e $1 ]] || claim::replace "$1" stack::drop_last
  entries=$(printf '%s\n' "$entries" | tail -n 1)
  stack::deliver "$1" stack::append stack::format_entry "$entries"
}

stack::drop_last() {
  stack::read "$1"
  if [[ $entries == *$'\n'* ]]; then stack::format "${entries%$'\n'*}"; else stack::format; fi
}

# Removes the file, and prints exactly what was in it at that moment.
stack::take() {
  local entries=''
  [[ ! -e $1 ]] || claim::remove "$1" stack::read
  stack::deliver "$1" stack::prepend stack::format "$entries"
}

# stack::deliver FILE INSERT FORMAT ENTRIES: prints them, or else puts them back. To print under the claim
# would let a slow reader hold writers up, and would print twice if the claim were lost.
stack::deliver() {
  cmk_stack_undelivered=$4
  cmk::defer stack::put_back "$1" "$2"
  ("$3" "$4") || cmk::fail "cannot print from $1, which keeps its entries"
  cmk_stack_undelivered=''
}

# stack::put_back FILE INSERT
stack::put_back() {
  local entries pushed=$cmk_stack_undelivered
  [[ -z $pushed ]] || (claim::replace "$1" "$2") || log::error "cannot put these back onto $1:"$'\n'"$pushed"
}

# The file is only ever replaced whole, so reading needs no claim.
stack::read() {
  entries=''
  stack::check_name "$1"
  [[ ! -e $1 || (-f $1 && -r $1) ]] || cmk::fail "$1 is not a file that can be read"
  [[ -s $1 ]] || return 0
  entries=$(as=items json::parse <"$1") || [[ ! -e $1 ]] ||
    cmk::fail "$1 is not a stack, and was left as it is" 'a stack is one JSON array: repair the file, or remove it'
}

stack::check_name() {
  [[ -n $1 ]] || cmk::fail "the stack's file is not named" 'write io.stack/FILE or io.stack.pop/FILE'
}

stack::format_entry() {
  printf '%s\n' "${1:-null}"
}

# stack::format ENTRIES...: writes them as one array. It starts no process, since other writers wait for it.
stack::format() {
  local IFS=$'\n' LC_ALL=C lines options=$-
  set -f
  # shellcheck disable=SC2048,SC2206
  lines=($*)
  [[ $options == *f* ]] || set +f
  # bash 3.2 makes one word of a slice unless IFS holds a space.
  IFS=' '
  case ${#lines[@]} in
    0) echo '[]' ;;
    1) printf '[\n  %s\n]\n' "${lines[0]}" ;;
    *) printf '[\n  %s' "${lines[0]}" && printf ',\n  %s' "${lines[@]:1}" && printf '\n]\n' ;;
  esac
}
