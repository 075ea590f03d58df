# Running again when files change. It polls, which needs no tool and also sees into a container's mounts.

watch::target() {
  program::check_goal "$1"
  program::own restart
  case ${restart:-0} in
    0) watch::loop '' flux::round "$1" ;;
    1) watch::loop '' restart "$1" ;;
    *) cmk::fail "restart is 0 or 1, not '${restart-}'" ;;
  esac
}

watch::shell() {
  program::require cmd "cmd='SHELL TEXT' make io.inotify/PATH"
  trap flux::interrupted INT
  watch::loop "$1" process::shell "${cmd-}"
}

# watch::loop PATH RUNNER|restart WHAT
watch::loop() {
  local root=${1:-${path:-.}} notes format=(-c '%y %s|%n')
  [[ -e $root ]] || cmk::fail "cannot watch '$root': there is no such file or folder"
  [[ $root == [./]* ]] || root=./$root
  [[ ! -d $root ]] || root=${root%/}/
  # BSD's stat has other flags.
  stat "${format[@]}" / >/dev/null 2>&1 || format=(-f '%Fm %z|%N')
  program::own path
  flux::own_interval 1
  temp::private notes
  touch "$notes"/{listed,edited,written}
  watch::scan
  [[ $2 != restart ]] || restart::loop "$notes" "$3" "$root"
  while true; do
    "$2" "$3" || log::info watch "$3 failed"
    if watch::missed_an_edit; then flux::pause; else watch::await_edit; fi
  done
}

watch::await_edit() {
  log::info watch "waiting for changes in $root"
  while flux::pause; do
    watch::scan
    [[ ! -s $notes/changed ]] || break
  done
  LC_ALL=C sort -u -o "$notes/edited" "$notes/edited" "$notes/changed"
}

# What changed during a run is either an edit or the run's own output, which must not start it again for
# ever. Output is what changed during the last run too, and never while nothing ran.
watch::missed_an_edit() {
  watch::scan
  mv "$notes/written" "$notes/written.before"
  mv "$notes/changed" "$notes/written"
  watch::missed "$notes"/{written.before,edited,written}
}

# Writes the files that were changed, added or removed since the last scan to `changed`.
watch::scan() {
  mv "$notes/listed" "$notes/listed.before"
  # Files may vanish while find runs.
  find -H "$root" \( -name .git -o -name node_modules -o -name '.tmp.cmk.*' -o -path '*/.cmk/cache' \) -prune \
    -o ! -type d -exec stat -L "${format[@]}" {} + >"$notes/listed" 2>/dev/null || true
  LC_ALL=C sort "$notes"/listed{,.before} | LC_ALL=C uniq -u | LC_ALL=C cut -d '|' -f 2- >"$notes/changed"
}
