# Changing a file that processes in many containers share, any of which may be killed or stall.
#
# A writer creates a claim beside the file, and goes on only if it then sees no other: of two claims that
# overlap, the later sees the earlier. Its one change to the file is a rename that needs its claim to exist.
# So anyone may remove a claim that has been there too long. If its owner was only slow, that rename fails
# and it starts again. Clocks and process ids are never compared, and timing costs speed but not safety.
#
# cmk_claim  the path of this writer's claim. claim::persist's `file`, `folder`, `prefix` and `lease` serve all below it.

# claim::replace FILE FUNCTION: replaces the file with what `FUNCTION FILE` prints.
claim::replace() {
  claim::persist claim::try_replace "$@"
}

# claim::remove FILE FUNCTION: removes the file, unchanged since `FUNCTION FILE` last ran.
claim::remove() {
  claim::persist claim::try_remove "$@"
}

# The claim is the new file. It is opened once, so writing cannot bring back one that was removed.
claim::try_replace() {
  {
    claim::alone || return
    "$2" "$1" || cmk::fail "cannot write to $folder"
  } >"$cmk_claim" || claim::refused "$1"
  claim::commit "$cmk_claim" "$1"
}

# The claim is a folder to move the file into, open to all so that any user can remove it.
claim::try_remove() {
  (umask 0 && mkdir "$cmk_claim") || claim::refused "$1"
  claim::alone || return
  "$2" "$1"
  [[ ! -e $1 ]] || claim::commit "$1" "$cmk_claim/removed"
}

claim::refused() {
  cmk::fail "cannot change $1: cannot create a file in $folder"
}

# claim::persist TRY FILE FUNCTION. A claim's name ends in its lease: the seconds that others leave it alone.
claim::persist() {
  local file=$2 folder prefix lease=2 mask
  [[ $file == /* || $file == ./* ]] || file=./$file
  folder=${file%/*}/ prefix=${file%/*}/.tmp.cmk.claim.${file##*/}.
  [[ -d $folder && -w $folder ]] || claim::refused "$2"
  set +f
  # The next writer may be another user.
  mask=$(umask) && umask 022
  cmk::defer claim::release
  claim::queue
  while true; do
    claim::await_turn
    cmk_claim=$prefix$$-$RANDOM$RANDOM$RANDOM${SRANDOM-}.$lease
    ! "$1" "$file" "$3" || break
    claim::release
    claim::back_off 1
  done
  claim::release
  exec 6<&-
  umask "$mask"
}

claim::release() {
  [[ ! -e ${cmk_claim-} ]] || rm -rf "$cmk_claim"
}

# Sets the array `claims`. The prefix also matches a stack whose name goes on, which is harmless.
claim::list() {
  claims=("$prefix"*)
  [[ ${claims[0]} != "$prefix*" ]] || claims=()
}

claim::alone() {
  local claims
  claim::list
  [[ ${#claims[@]} == 1 && ${claims[0]} == "$cmk_claim" ]]
}

claim::await_turn() {
  local claims seen='' since=0 polls=0
  while claim::list && ((${#claims[@]})); do
    if [[ ${claims[0]} != "$seen" ]]; then
      seen=${claims[0]} since=$SECONDS
    elif [[ ! ${seen##*.} =~ ^[1-9][0-9]*$ ]] || ((SECONDS - since > ${seen##*.})); then
      rm -rf "$seen" 2>/dev/null || [[ -d $seen && -w $seen ]] || cmk::fail "cannot remove $seen, which a dead writer left"
    fi
    claim::back_off $((++polls < 7 ? polls * polls : 48))
  done
}

# Where there is flock, writers sleep in the kernel and wake one at a time, as descriptor 6 is closed. That only
# spares them polling, so a writer goes on without it if flock fails at once or the queue stops moving.
claim::queue() {
  local claims joined ahead='' idle=0
  [[ -r $folder ]] || return 0
  exec 6<"$folder"
  while joined=$SECONDS && ! flock -w 3 6 2>/dev/null && ((SECONDS - joined >= 2)); do
    claim::list
    # No claim may only mean that the head of the queue is between two writers.
    if ((${#claims[@]})); then idle=0; else idle=$((idle + 1)); fi
    [[ $idle -lt 4 && (-z $ahead || $ahead != "${claims[*]}") ]] || break
    ahead=${claims[*]}
  done
}

# claim::back_off FACTOR: a random pause, so that writers who collided do not collide again.
claim::back_off() {
  local seconds
  printf -v seconds '0.%03d' $((5 + RANDOM % (20 * $1)))
  sleep "$seconds"
}

# claim::commit FROM TO: fails if the claim was removed, and asks for longer next time.
claim::commit() {
  local status=0 why
  why=$(mv -f "$1" "$2" 2>&1) || status=$?
  ((status)) || return 0
  # A killed mv may have done its work, and a second try would do it twice.
  [[ ! -e $cmk_claim && $status -le 128 ]] || cmk::fail "cannot change $file: ${why:-mv was killed}"
  lease=$((lease * 2))
  return 1
}
