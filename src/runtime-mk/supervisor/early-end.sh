# Ending a run before make is done: on a signal, or at the program's own wish.

# supervisor::end_early SIGNAL [PID]: ends that make. Returns the status that the run should have.
supervisor::end_early() {
  local signal=$1
  shift
  if [[ $signal == USR1 ]]; then
    supervisor::accept_yield "$1"
    return
  fi
  local number sent=$signal
  number=$(kill -l "$signal")
  if [[ -n $1 ]]; then
    # Ctrl-C has reached the whole job already, and a second SIGINT would cut its clean-up short.
    [[ $signal != INT ]] || ! supervisor::has_terminal || process::await 1 "$1" || true
    # An older bash may not give a background job its SIGINT back.
    [[ $signal != INT ]] || ((BASH_VERSINFO[0] > 4)) || sent=TERM
    process::end "$sent" "$1" 2>/dev/null
    wait "$1" 2>/dev/null || true
  fi
  return $((128 + number))
}

supervisor::has_terminal() {
  { : </dev/tty; } 2>/dev/null
}

# Quietly: make reports any end that it lives to see, so each is stopped first, and SIGPIPE is the signal
# that lets a shell clean up without its parent remarking on it.
supervisor::accept_yield() {
  local pid name tree makes=() others=() wanted=$CMK_SUPERVISOR_STATE.yield yielded=1
  if [[ -n $1 ]]; then
    tree=" $1 $(process::descendants "$1" | tr '\n' ' ')"
    while read -r pid _ name; do
      [[ $tree == *" $pid "* ]] || continue
      if [[ $name == *make ]]; then makes+=("$pid"); else others+=("$pid"); fi
    done < <(process::table)
    {
      kill -s STOP "${makes[@]}" || true
      kill -s PIPE "${others[@]}" || true
      kill -s KILL "${makes[@]}" || true
      wait "$1" || true
      process::await 1 "${others[@]}" || process::end TERM "${others[@]}"
    } 2>/dev/null
  fi
  if [[ -O $wanted ]]; then
    yielded=$(<"$wanted")
    rm -f "$wanted"
  fi
  return "${yielded:-1}"
}

supervisor::present() {
  [[ -n ${CMK_SUPERVISOR_PID-} ]] && kill -0 "$CMK_SUPERVISOR_PID" 2>/dev/null
}

# supervisor::yield STATUS: called from a recipe. Under the supervisor it does not return.
supervisor::yield() {
  supervisor::present || return "$1"
  echo "$1" >"$CMK_SUPERVISOR_STATE.yield"
  kill -s USR1 "$CMK_SUPERVISOR_PID"
  exec sleep 30
}

supervisor::interrupt() {
  supervisor::yield 130
}

supervisor::print_pid() {
  supervisor::present || cmk::fail 'this run has no supervisor' 'start it with cmk, ./compose.mk or ./out.mk, and not with make'
  echo "$CMK_SUPERVISOR_PID"
}

# What follows runs apart from this run, or outlives it.
supervisor::leave() {
  unset "${!CMK_SUPERVISOR_@}"
  journal::leave
}
