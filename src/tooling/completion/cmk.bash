# shellcheck shell=bash
# Completion for cmk. In ~/.bashrc:  eval "$(cmk completion bash)"

_cmk() {
  local kind word files=''
  COMPREPLY=()
  [[ $3 != *[\<\>] ]] || return 0
  while IFS=$'\t' read -r kind word; do
    case $kind in
      files) files=1 ;;
      whole) COMPREPLY+=("$word") ;;
      # bash 3.2 has no compopt. There, a second match that goes on keeps readline from ending the word.
      part) COMPREPLY+=("$word") && { compopt -o nospace 2>/dev/null || COMPREPLY+=("$word "); } ;;
    esac
  done < <(command cmk completion bash --suggest -- "${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null)

  # readline offers files by itself, but only when nothing else is offered.
  if [[ ! $files ]]; then
    compopt +o default 2>/dev/null || ((${#COMPREPLY[@]})) || COMPREPLY=("$2" "$2 ")
  elif ((${#COMPREPLY[@]})); then
    while IFS= read -r word; do
      COMPREPLY+=("$word") && compopt -o filenames 2>/dev/null
    done < <(compgen -f -- "$2")
  fi
  return 0
}

complete -o default -F _cmk cmk
