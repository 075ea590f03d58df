# Asking Docker whether a warm container still holds would take as long as entering it. So a job on the host follows
# the engine's events, and ends at the first that may matter. While it lives, a run trusts the note that it left.

# lookout::recall VARIABLE NOTE IDENTITY: the container's id. It also adds what container::equip would to the description.
lookout::recall() {
  local cmk_now cmk_deadline cmk_line cmk_fields
  cmk::now cmk_now
  # The keeper may be about to leave, unless a run has entered lately.
  notes::read cmk_deadline "entered.$2" && ((cmk_now + 3 < cmk_deadline)) || return
  # PID CONTAINER IMAGE PLATFORM IDENTITY
  notes::read cmk_line "$2" && [[ ${cmk_line#* * * * } == "$3" ]] || return
  read -r -a cmk_fields <<<"$cmk_line"
  process::alive "${cmk_fields[0]}" || return
  cmk::assign "$1" "${cmk_fields[1]}"
  container::equip_from "${cmk_fields[@]:2:2}"
}

# lookout::note_entry NOTE SECONDS
lookout::note_entry() {
  local now
  cmk::now now
  notes::write "entered.$1" $((now + 10#$2))
}

# lookout::post NOTE ID SINCE FACTS: in place of any earlier one. SINCE is the time before the engine was last asked.
lookout::post() {
  local line command beside
  if notes::read line "$1"; then
    process::command_line command "${line%% *}"
    [[ $command != *" $1 "* ]] || kill "${line%% *}" 2>/dev/null || true
  fi
  description::values beside beside
  lookout::start "$@" "${beside[@]}"
}

# Its own process group and no open descriptor, so that it holds up nothing that waits for this run.
lookout::start() (
  set -m
  process::close_descriptors
  cd /
  (exec nohup "$BASH" "$CMK_RUNTIME" --run lookout::watch "$@") </dev/null >/dev/null 2>&1 &
)

# lookout::watch NOTE ID SINCE FACTS [CONTAINER]...
lookout::watch() {
  local path type id name
  notes::path path "$1" || return
  cmk::defer lookout::leave "$path"
  notes::write "$1" "$$ $2 $4"
  while read -r type id name; do
    [[ $type != image && $id != "$2" && " ${*:5} " != *" $name "* ]] || break
  done < <(exec docker events --since "$3" --filter=event={tag,untag,pull,load,import,kill,die,rename} \
    --format '{{.Type}} {{.Actor.ID}} {{index .Actor.Attributes "name"}}')
}

lookout::leave() {
  [[ $(<"$1") != "$$ "* ]] || rm -f "$1"
  # shellcheck disable=SC2046
  kill $(process::descendants $$)
}
