# xargs::each_line SCRIPT: `%` becomes a reference to the line, where xargs would paste the line in.
xargs::each_line() {
  local script line flags=-c status=0
  (($# == 1)) || cmk::fail 'io.xargs takes one command, in quotes' "write \${io.xargs} 'echo %'"
  xargs::refer_to_line "$1"
  ! log::tracing || flags=-xc
  while IFS=$' \t\r' read -r line || [[ -n $line ]]; do
    [[ -z $line ]] || process::guard bash "$flags" "cmk_line=\$1; $script" io.xargs "$line" </dev/null || status=$?
  done
  return "$status"
}

# Sets `script`. The reference is one word inside double quotes and outside; single quotes are left for it.
xargs::refer_to_line() {
  # shellcheck disable=SC2016
  local reference='${cmk_line+"$cmk_line"}' quote='' at character
  script=''
  for ((at = 0; at < ${#1}; at++)); do
    character=${1:at:1}
    case $quote$character in
      \\ | \"\\) character=${1:at++:2} ;;
      \' | \") quote=$character ;;
      \'\' | \"\") quote='' ;;
      \'%) character=\'$reference\' ;;
      *%) character=$reference ;;
    esac
    script+=$character
  done
}
