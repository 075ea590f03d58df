# The slow path of plugins.mk.

# plugin::compile FILE ANSWER: prints the path of its Makefile.
plugin::compile() {
  local source compiled path=''
  launch::need_compiler "$1"
  # Taken first, so that an edit made meanwhile shows as a change.
  source=$(cat -- "$1" && echo '<cmk.end>')
  compiled=$(cmk transpile --runtime none -- "$1")
  source=${source/%$'\r\n<cmk.end>'/$'\n<cmk.end>'}
  source=${source/%$'\n<cmk.end>'/<cmk.end>}
  ! grep -q 'include.*\.cmk' -- "$1" || source+='<cmk.includes>'
  ! answers::keep "$2.mk" "$compiled" || { answers::kept_at path "$2.mk" && answers::keep "$2" "$source"; } || true
  ! answers::share "$2.mk" "$compiled" || { path=.cmk/cache/$2.mk && answers::share "$2" "$source"; } || true
  [[ -n $path ]] || cmk::fail "cannot compile $1: neither .cmk/cache nor the user's cache can be written"
  printf '%s\n' "$path"
}
