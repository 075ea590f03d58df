xargs::each_line() {
  if log::tracing; then xargs::each_line_shown "$@"; else xargs::run +x "$@"; fi
}

xargs::each_line_shown() {
  xargs::run -x "$@"
}

# xargs::run -x|+x SCRIPT: `%` becomes a reference to the line, where xargs would paste the line in.
xargs::run() {
  local line script status=0
  (($# == 2)) || cmk::fail 'io.xargs takes one command, in quotes' "write \${io.xargs} 'echo %'"
  xargs::refer_to_line "$2"
  while input::line line; do
    [[ -z $line ]] || process::guard bash -c "CMK_XARGS_LINE=\$1; set $1; $script" io.xargs "$line" </dev/null || status=$?
  done
  return "$status"
}

# Sets `script`. The reference is one word inside double quotes and outside; single quotes are left for it.
xargs::refer_to_line() {
  # shellcheck disable=SC2016
  local reference='${CMK_XARGS_LINE+"$CMK_XARGS_LINE"}' quote='' at character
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
