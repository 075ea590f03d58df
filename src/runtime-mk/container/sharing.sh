# Compose makes a service's networks, volumes and dependencies on first use, and fails if another Compose is making
# them too. So while any may be missing or outdated, runs take turns, each until its own container exists.
#
# cmk_sharing_watcher  the process id of the job that ends this shell's turn

# sharing::take_turn NAME: NAME is the container's. Finding out whether a turn is needed takes longer than a free one.
sharing::take_turn() {
  local project
  cmk_sharing_watcher=''
  description::is_new && description::value project project || return 0
  description::has shares || description::has beside || description::has awaits || return 0
  if lock::is_taken "project.$project"; then
    ! sharing::is_settled || return 0
  fi
  lock::take "project.$project"
  sharing::watch "project.$project" "$1" </dev/null >/dev/null 2>&1 &
  cmk_sharing_watcher=$!
}

# Whether Compose will find nothing to make or start.
sharing::is_settled() {
  local shared beside note revision started states
  description::values shared shares
  description::values beside beside
  if ! description::has alone && { ((${#beside[@]})) || description::has awaits; }; then
    sharing::record note revision
    notes::read started "$note" && [[ $started == "$revision" ]] && ! description::has awaits || return
    states=$(docker container inspect --format '{{.State.Running}}' -- "${beside[@]}" </dev/null 2>/dev/null) || return
    [[ $states != *false* ]] || return
  fi
  sharing::exist "${shared[@]}"
}

# sharing::record NOTE TEXT: sets those variables to what says that the dependencies were started as they are now.
sharing::record() {
  local cmk_project cmk_service cmk_revision
  description::value cmk_project project
  description::value cmk_service service
  description::value cmk_revision revision
  cmk::assign "$1" "started.$cmk_project.$cmk_service"
  cmk::assign "$2" "${cmk_revision%% *}"
}

# sharing::exist NAME...: whether all these networks and volumes do.
sharing::exist() {
  (($# == 0)) || docker inspect --format . -- "$@" </dev/null >/dev/null 2>&1
}

# sharing::watch LOCK CONTAINER
sharing::watch() {
  if ! sharing::is_settled; then
    until sleep 0.25 && docker container inspect "$2"; do kill -0 $$ || return; done
    sharing::note_started
  fi
  lock::release "$1"
}

sharing::note_started() {
  local note revision
  description::has beside && ! description::has alone || return 0
  sharing::record note revision
  notes::write "$note" "$revision"
}

# sharing::end_turn STATUS: the container may have come and gone between two looks.
sharing::end_turn() {
  local project
  [[ -n $cmk_sharing_watcher ]] || return 0
  { kill "$cmk_sharing_watcher" && wait "$cmk_sharing_watcher"; } 2>/dev/null || true
  description::value project project
  [[ $1 != 0 ]] || ! lock::is_mine "project.$project" || sharing::note_started
  lock::release "project.$project"
}
