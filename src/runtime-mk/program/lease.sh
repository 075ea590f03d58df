# A compiled program is not pruned while a process in its lease lives. See src/cli/cache/leases.ts.

# lease::files FOLDER: prints the paths at which its lease may be.
lease::files() {
  printf '%s\n' "${XDG_CACHE_HOME:-${HOME-}/.cache}/cmk/leases/${1##*/}" "${1%/run/*}/leases/${1##*/}"
}

# lease::join FOLDER PID
lease::join() {
  local file
  while IFS= read -r file; do
    [[ ! -f $file || -L $file ]] || ! echo "$2" 2>/dev/null >>"$file" || break
  done < <(lease::files "$1")
}

lease::held() {
  local file pid
  while IFS= read -r file; do
    [[ -f $file ]] || continue
    while read -r pid; do ! process::alive "$pid" || return 0; done <"$file"
  done < <(lease::files "$1")
  return 1
}
