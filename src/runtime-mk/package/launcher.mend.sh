# The part of the launcher that mends `folder`. A file of data that has other contents may be the program's
# own work, so it stays.

launcher::is_whole() (
  cd "$folder" || exit
  for ((index = 0; index < ${#cmk_members[@]}; index += 2)); do launcher::is_there "${cmk_members[index]}" "${cmk_members[index + 1]}" || exit; done
  [[ $(cat -- /dev/null "${cmk_code[@]}" 2>/dev/null | cksum) == "$cmk_code_sum" ]]
)

# launcher::is_there TEST NAME
launcher::is_there() {
  test "$1" "$2" && [[ $1 != -x || -s $2 ]]
}

# Each file is replaced in one step, so other runs may be under way.
launcher::mend() (
  draft=$(mktemp -d "${folder%/*}/.tmp.cmk.XXXXXX") || exit
  trap 'rm -rf "$draft"' EXIT
  launcher::extract "$draft"
  cd "$folder" || exit
  for name in "${cmk_code[@]}"; do
    [[ -f $name && -r $name && $(cksum <"$name") == "$(cksum <"$draft/$name")" ]] || launcher::restore "./$name" "$draft/$name"
  done
  for ((index = 0; index < ${#cmk_members[@]}; index += 2)); do
    test=${cmk_members[index]} name=./${cmk_members[index + 1]}
    [[ $test != -x || ! -s $name ]] || chmod +x "$name"
    launcher::is_there "$test" "$name" || launcher::restore "$name" "$draft/$name"
  done
)

# launcher::restore NAME ORIGINAL: whatever is there is kept.
launcher::restore() {
  local kept=''
  if [[ -s $1 ]]; then
    { mkdir -p .cmk && kept=$(mktemp -d .cmk/replaced.XXXXXX) && cp -pR "$1" "$kept/"; } ||
      launcher::fail "cannot keep '$folder/${1#./}'"
    [[ ! -d $1 ]] || rm -r "$1"
  fi
  if [[ -d $2 ]]; then mkdir -p "$1"; else mkdir -p "${1%/*}" && mv -f "$2" "$1"; fi ||
    launcher::fail "cannot restore '$folder/${1#./}'"
  launcher::say "restored ${1#./}${kept:+; the changed one is in $folder/$kept}"
}
