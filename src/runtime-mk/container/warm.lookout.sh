# Asking Docker whether a warm container still holds would take as long as entering it. So a job on the host follows
# the engine's events, and ends at the first that may matter. While it lives, a run trusts the note that it left.

# lookout::recall VARIABLE KEY: the container's id. It also adds what container::equip would to the description.
lookout::recall() {
  local cmk_now cmk_deadline cmk_line cmk_fields
  cmk::now cmk_now
  # The keeper may be about to leave, unless a run has entered lately.
  notes::read cmk_deadline "warm.$2.entered" && ((cmk_now + 3 < cmk_deadline)) || return
  notes::read cmk_line "warm.$2" || return
  read -r -a cmk_fields <<<"$cmk_line"
  process::alive "${cmk_fields[0]}" || return
  cmk::assign "$1" "${cmk_fields[1]}"
  container::equip_from "${cmk_fields[@]:2}"
}

# lookout::note_entry KEY SECONDS
lookout::note_entry() {
  local now
  cmk::now now
  notes::write "warm.$1.entered" $((now + 10#$2))
}

# lookout::post KEY ID SINCE: in place of any earlier one. SINCE is the time before the engine was last asked.
lookout::post() {
  local line command found beside
  if notes::read line "warm.$1"; then
    process::command_line command "${line%% *}"
    [[ $command != *" $1 "* ]] || kill "${line%% *}" 2>/dev/null || true
  fi
  description::value found found || return 0
  description::values beside beside
  lookout::start "$@" "$found" "${beside[@]}"
}

# Its own process group and no open descriptor, so that it holds up nothing that waits for this run.
lookout::start() (
  set -m
  process::close_descriptors
  cd /
  (exec nohup "$BASH" "$CMK_RUNTIME" --run lookout::watch "$@") </dev/null >/dev/null 2>&1 &
)

# lookout::watch KEY ID SINCE IMAGE_FACTS [CONTAINER]...
lookout::watch() {
  local path type id name
  notes::path path "warm.$1" || return
  cmk::defer lookout::leave "$path"
  notes::write "warm.$1" "$$ $2 $4"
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
