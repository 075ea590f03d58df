#compdef cmk
# Completion for cmk. In ~/.zshrc, after compinit:  eval "$(cmk completion zsh)"

_cmk() {
  local line files result=1
  local -a whole part
  for line in ${(f)"$(command cmk completion zsh --suggest -- "${(@Q)words[2,CURRENT-1]}" "${(Q)PREFIX}" 2>/dev/null)"}; do
    case $line in
      files) files=1 ;;
      whole$'\t'*) whole+=("${line#*$'\t'}") ;;
      part$'\t'*) part+=("${line#*$'\t'}") ;;
    esac
  done

  _describe cmk whole -- part -S '' && result=0
  if [[ -n $files ]]; then
    compset -P 1 '*='
    _files && result=0
  fi
  return result
}

# As a file in $fpath, this text is the body of the first call.
if [[ $funcstack[1] == _cmk ]]; then _cmk "$@"; else compdef _cmk cmk; fi
