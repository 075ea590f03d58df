# Runs in the recipe's own shell.
menu::export_choice() {
  chosen=$(menu::choose_from_text "${choices-}") && export chosen
}

menu::choose_field() {
  local parts
  words::split parts , "$1"
  menu::choose "${parts[@]}"
}

# The list's target gets no stdin, which holds the answer.
menu::select_from_target() {
  local lister goal text answer
  words::unpack io.selector/LIST_TARGET,T "$1" lister goal
  text=$( (program::target "$lister") </dev/null | input::text cat)
  answer=$(menu::choose_from_text "$text")
  program::target "$goal/$answer"
}

menu::select_file() {
  local IFS='' folder=${dir:-.} path files=() answer
  [[ -d $folder ]] || cmk::fail "there is no folder '$folder'"
  for path in "${folder%/}"/${pattern:-*}; do [[ ! -f $path ]] || files+=("${path#./}"); done
  unset IFS
  ((${#files[@]})) || cmk::fail "no file in '$folder' matches '${pattern:-*}'"
  answer=$(header=${header:-Choose a file} menu::choose "${files[@]}")
  program::target "$1/$answer"
}

# menu::choose_from_text TEXT: the choices are its lines or, if it has one line, its words.
menu::choose_from_text() {
  local items separators=$' \t\r\n'
  [[ ${1%$'\n'} != *$'\n'* ]] || separators=$'\r\n'
  IFS=$separators read -r -d '' -a items <<<"${1#$'\xef\xbb\xbf'}" || true
  menu::choose "${items[@]}"
}

# menu::choose CHOICE...: prints the one that the user picks.
menu::choose() {
  local question=${header:-Choose one} colours=(--color 'pointer:6,prompt:6,gutter:-1')
  (($#)) || cmk::fail 'there is nothing to choose from'
  log::colours 2 || colours=(--no-color)
  if [[ ! -t 0 || ! -t 2 || ${TERM:-dumb} == dumb ]]; then
    menu::numbered "$@"
  elif cmk::has gum; then
    gum choose --header="$question" -- "$@"
  elif cmk::has fzf; then
    printf '%s\n' "$@" | fzf --prompt="$question > " --height=$(($# + 2)) --info=inline --reverse --no-multi "${colours[@]}"
  else
    menu::numbered "$@"
  fi || cmk::fail 'nothing was chosen'
}

# A person at a terminal is asked again after a wrong answer.
menu::numbered() {
  local count=$# number line answer choice
  log::write 2 $'\033[1m'"$question"$'\033[0m\n'
  for ((number = 1; number <= count; number++)); do
    printf -v line '  \033[36m%*d)\033[0m %s\n' "${#count}" "$number" "${!number}"
    log::write 2 "$line"
  done
  while :; do
    [[ ! -t 0 ]] || log::write 2 $'\033[36m'"1-$count>"$'\033[0m '
    input::line answer || return 1
    if [[ $answer =~ ^[1-9][0-9]{0,8}$ ]] && ((answer <= count)); then answer=${!answer}; fi
    for choice; do
      [[ $choice != "$answer" ]] || { printf '%s\n' "$choice" && return; }
    done
    [[ -t 0 ]] || cmk::fail "'$answer' is not on the menu" "answer with a number from 1 to $count, or with a choice"
  done
}
