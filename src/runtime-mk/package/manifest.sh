# What a launcher knows of its files, so that it can mend their folder. These read `NAME<US>SOURCE` lines.

# manifest::code PROGRAM ARCHIVED: keeps the files that a run must find unchanged. What `archive` names is the
# program's to rewrite, unless it is the program or the runtime.
manifest::code() {
  local name source
  LC_ALL=C sort -u -t $'\037' -k 1,1 | while IFS=$'\037' read -r name source; do
    [[ -f $source ]] || continue
    [[ $source -ef $1 || $source -ef $CMK_RUNTIME || $'\n'$2 != *$'\n'"$name"$'\037'* ]] || continue
    printf '%s\037%s\n' "$name" "$source"
  done
}

# manifest::print CODE: prints the launcher's variables for the members on stdin.
manifest::print() {
  local name source test sources=(/dev/null)
  echo 'CMK_PACKAGE_MEMBERS=('
  while IFS=$'\037' read -r name source; do
    for test in -d -s -e; do ! test "$test" "$source" || break; done
    [[ $test != -s || ! -x $source ]] || test=-x
    printf '%s ' "$test" && package::quote "$name" && echo
  done
  printf ')\nCMK_PACKAGE_CODE=('
  while IFS=$'\037' read -r name source; do
    [[ -n $name ]] || continue
    sources+=("$source")
    printf ' ' && package::quote "$name"
  done <<<"$1"
  printf " )\nCMK_PACKAGE_CODE_SUM='%s'\n" "$(cat -- "${sources[@]}" | cksum)"
  printf 'CMK_PACKAGE_COMPOSES=%s\n' "$([[ -z $1 ]] || ! manifest::imports_compose || echo 1)"
}

manifest::imports_compose() {
  local indexes
  imports::all indexes
  ((${#indexes[@]}))
}
