# The slow path of names.mk. Each function takes `file PATH`, or `def NAME` with the text on stdin, and then the
# name of the answer.

names::open() {
  cmk_source=$2
  if [[ $1 == def ]]; then
    compose::scratch_file "$2"
    cat >"$cmk_source"
  fi
  compose::locate "$1"
}

# names::variables FORM file|def SOURCE: see compose.scan.awk.
names::variables() {
  names::open "${@:2}"
  [[ ! -f $cmk_source ]] || compose::inputs "$1" || true
}

# Prints the names, or else fails and prints why.
names::survey() {
  local cmk_snapshot cmk_names cmk_mark=''
  names::open "$@"
  if [[ ! -f $cmk_source ]]; then
    names::refuse "there is no compose file $2"
    return
  fi
  compose::name_project "$PWD" ''
  # Taken first, so that an edit made meanwhile shows as a change.
  cmk_snapshot=$(compose::inputs snapshot) || cmk_snapshot=''
  if ! hash docker 2>/dev/null || ! cmk_names=$(names::ask_compose); then
    if hash docker 2>/dev/null && compose::is_installed; then
      cmk_names=$("${cmk_compose[@]}" config --quiet </dev/null 2>&1) || true
      names::refuse "the compose file $2 is not valid: ${cmk_names//"$cmk_source"/$2}"
      return
    fi
    cmk_names=$(compose::inputs names) cmk_mark=$'cmk:guessed:\n'
  fi
  cmk_names=$(LC_ALL=C sort -u <<<"$cmk_names")
  [[ -z $cmk_snapshot ]] ||
    answers::remember "$3" "cmk:name:${cmk_names//$'\n'/$'\n'cmk:name:}"$'\n'"$cmk_mark$cmk_snapshot"
  printf '%s\n' "$cmk_names"
}

# A variable that the file requires may be one that a recipe sets later.
names::ask_compose() {
  "${cmk_compose[@]}" config --services </dev/null 2>/dev/null ||
    { [[ $("${cmk_compose[@]}" config --quiet </dev/null 2>&1) == *'required variable'* ]] && compose::inputs names; }
}

# A container may well lack a file that the host has.
names::refuse() {
  [[ $CMK_INTERNAL == 1 ]] || { printf '%s\n' "$1" && return 1; }
}

# names::matching ANSWER REGEX NAME...: those that end in a match, kept for `polyglots.import`.
names::matching() {
  local found
  found=$(printf '%s\n' "${@:3}" | grep -E -- "($2)\$") || (($? == 1))
  answers::remember "$1" "$2 ${*:3} : ${found//$'\n'/ }"
  printf '%s\n' "$found"
}
