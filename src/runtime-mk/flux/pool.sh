# Background jobs. Each reports its status on a named pipe, since bash 3.2 cannot wait for whichever ends first.

pool::open() {
  temp::private cmk_pool
  mkfifo "$cmk_pool/reports"
  exec 7<>"$cmk_pool/reports"
  cmk_running=0 cmk_failure=0
  cmk::defer pool::end
}

# pool::start COMMAND...: the job gets the caller's stdin.
pool::start() {
  cmk_running=$((cmk_running + 1))
  (pool::job "$@") <&0 &
}

# It reports however it ends, and takes back the SIGINT that a background job loses.
pool::job() {
  trap - INT QUIT
  cmk_outcome=1
  cmk::defer pool::report
  if "$@"; then cmk_outcome=0; else cmk_outcome=$?; fi
}

pool::report() {
  echo "$cmk_outcome" >&7
}

# pool::collect [-t SECONDS]: waits for one job to end. `cmk_failure` keeps the first bad status.
# shellcheck disable=SC2120
pool::collect() {
  local outcome
  read -r "$@" outcome <&7 || return
  cmk_running=$((cmk_running - 1))
  ((cmk_failure)) || cmk_failure=$outcome
}

# pool::shrink N: waits until fewer than N jobs run. Fails if any has failed so far.
pool::shrink() {
  while ((cmk_running >= $1)); do pool::collect || true; done
  return "$cmk_failure"
}

# Ends the jobs that still run. What they left in the background has lost its parent but still holds the
# pipe, which shows where there is a /proc.
pool::end() {
  local held pids
  ((cmk_running)) || return 0
  cmk_running=0
  # shellcheck disable=SC2207
  pids=($(jobs -p))
  for held in /proc/[0-9]*/fd/7; do
    [[ $held == /proc/$$/* || ! $held -ef $cmk_pool/reports ]] || { held=${held#/proc/} && pids+=("${held%%/*}"); }
  done
  process::end TERM "${pids[@]}" 2>/dev/null
}
