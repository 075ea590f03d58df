# A compiled program is not pruned while a process in its lease lives. bin/cmk writes the same files.

# lease::file FOLDER
lease::file() {
  echo "${XDG_CACHE_HOME:-${HOME-}/.cache}/cmk/leases/${1##*/}"
}

# lease::join FOLDER PID
lease::join() {
  local file
  file=$(lease::file "$1")
  [[ ! -f $file ]] || echo "$2" >>"$file"
}

lease::held() {
  local file pid
  file=$(lease::file "$1")
  [[ -f $file ]] || return 1
  while read -r pid; do ! process::alive "$pid" || return 0; done <"$file"
  return 1
}
