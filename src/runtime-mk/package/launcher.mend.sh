# The part of the launcher that mends an unpacked folder. A file of data that has other contents may be the program's
# own work, so it stays.

# launcher::is_whole FOLDER
launcher::is_whole() (
  cd "$1" || exit
  for ((index = 0; index < ${#CMK_PACKAGE_MEMBERS[@]}; index += 2)); do launcher::is_there "${CMK_PACKAGE_MEMBERS[index]}" "${CMK_PACKAGE_MEMBERS[index + 1]}" || exit; done
  [[ $(cat -- /dev/null "${CMK_PACKAGE_CODE[@]}" 2>/dev/null | cksum) == "$CMK_PACKAGE_CODE_SUM" ]]
)

# launcher::is_there TEST NAME
launcher::is_there() {
  test "$1" "$2" && [[ $1 != -x || -s $2 ]]
}

# launcher::mend FOLDER: each file is replaced in one step, so other runs may be under way.
launcher::mend() (
  draft=$(mktemp -d "${1%/*}/.tmp.cmk.XXXXXX") || exit
  trap 'rm -rf "$draft"' EXIT
  launcher::extract "$draft"
  cd "$1" || exit
  for name in "${CMK_PACKAGE_CODE[@]}"; do
    [[ -f $name && -r $name && $(cksum <"$name") == "$(cksum <"$draft/$name")" ]] || launcher::restore "./$name" "$draft/$name"
  done
  for ((index = 0; index < ${#CMK_PACKAGE_MEMBERS[@]}; index += 2)); do
    test=${CMK_PACKAGE_MEMBERS[index]} name=./${CMK_PACKAGE_MEMBERS[index + 1]}
    [[ $test != -x || ! -s $name ]] || chmod +x "$name"
    launcher::is_there "$test" "$name" || launcher::restore "$name" "$draft/$name"
  done
)

# launcher::restore NAME ORIGINAL: whatever is there is kept.
launcher::restore() {
  local kept=''
  if [[ -s $1 ]]; then
    { mkdir -p .cmk && kept=$(mktemp -d .cmk/replaced.XXXXXX) && cp -pR "$1" "$kept/"; } ||
      launcher::fail "cannot keep '$PWD/${1#./}'"
    [[ ! -d $1 ]] || rm -r "$1"
  fi
  if [[ -d $2 ]]; then mkdir -p "$1"; else mkdir -p "${1%/*}" && mv -f "$2" "$1"; fi ||
    launcher::fail "cannot restore '$PWD/${1#./}'"
  launcher::say "restored ${1#./}${kept:+; the changed one is in $PWD/$kept}"
}
