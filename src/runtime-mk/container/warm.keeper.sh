# The first process of a warm container, and the ways to talk to it. It reads lines from the file that
# CMK_KEEPER names in the container:
#   PID SECONDS  stay for as long as that process, and then for that long
#   wait         stay for a run that is on its way
#   retire       leave as soon as the runs are over

# Its body runs in the container, with builtins alone.
keeper::keep() {
  trap exit TERM INT
  trap 'rm -f "$CMK_KEEPER"' EXIT
  : >"$CMK_KEEPER" && exec 3<"$CMK_KEEPER" 4<> <(:) || exit
  runs='' stay=0 retired='' idle_since=0 held_until=10
  while ((SECONDS <= held_until || SECONDS - idle_since < stay)) || [[ -n $runs ]]; do
    read -r -t 1 -u 4
    while read -r -u 3 word seconds; do
      case $word in
        wait) held_until=$((SECONDS + 10)) ;;
        retire) retired=1 held_until=$((held_until > SECONDS + 2 ? held_until : SECONDS + 2)) ;;
        *) runs+=" $word" stay=$((10#$seconds)) held_until=$((SECONDS + 2)) ;;
      esac
    done
    [[ -z $retired ]] || stay=0
    [[ -z $runs ]] || idle_since=$SECONDS
    running=''
    for pid in $runs; do [[ ! -e /proc/$pid ]] || running+=" $pid"; done
    runs=$running
  done
}

# keeper::add_wrapper ARRAY SECONDS: a command that tells the keeper of itself, and then runs its arguments.
keeper::add_wrapper() {
  cmk::append "$1" bash -c "echo \$\$ $2 >>\$CMK_KEEPER; exec \"\$@\"" cmk
}

# keeper::tell CONTAINER LINE: fails if its keeper has left.
keeper::tell() {
  local shell say="[[ -e \$CMK_KEEPER ]] && echo $2 >>\$CMK_KEEPER"
  for shell in bash /.cmk/toolbox/bin/bash; do
    ! docker exec "$1" "$shell" -c "$say" </dev/null >/dev/null 2>&1 || return 0
  done
  return 1
}
