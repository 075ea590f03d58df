# Background jobs. Each reports its status on a named pipe, since bash 3.2 cannot wait for whichever ends first.
#
# cmk_pool_folder   holds the pipe
# cmk_pool_running  how many jobs have not reported
# cmk_pool_failure  the first bad status, or 0
# cmk_pool_outcome  in a job: its own status

pool::open() {
  cmk_pool_folder=''
  temp::private cmk_pool_folder
  mkfifo "$cmk_pool_folder/reports"
  exec 7<>"$cmk_pool_folder/reports"
  cmk_pool_running=0 cmk_pool_failure=0
  cmk::defer pool::end
}

# pool::start COMMAND...: the job gets the caller's stdin.
pool::start() {
  cmk_pool_running=$((cmk_pool_running + 1))
  (pool::job "$@") <&0 &
}

# It reports however it ends, and takes back the SIGINT that a background job loses.
pool::job() {
  trap - INT QUIT
  cmk_pool_outcome=1
  cmk::defer pool::report
  if "$@"; then cmk_pool_outcome=0; else cmk_pool_outcome=$?; fi
}

pool::report() {
  echo "$cmk_pool_outcome" >&7
}

# pool::collect [-t SECONDS]: waits for one job to end.
# shellcheck disable=SC2120
pool::collect() {
  local outcome
  read -r "$@" outcome <&7 || return
  cmk_pool_running=$((cmk_pool_running - 1))
  ((cmk_pool_failure)) || cmk_pool_failure=$outcome
}

# pool::shrink N: waits until fewer than N jobs run. Fails if any has failed so far.
pool::shrink() {
  while ((cmk_pool_running >= $1)); do pool::collect || true; done
  return "$cmk_pool_failure"
}

# Ends the jobs that still run. What they left in the background has lost its parent but still holds the
# pipe, which shows where there is a /proc.
pool::end() {
  local held pids
  ((cmk_pool_running)) || return 0
  cmk_pool_running=0
  # shellcheck disable=SC2207
  pids=($(jobs -p))
  for held in /proc/[0-9]*/fd/7; do
    [[ $held == /proc/$$/* || ! $held -ef $cmk_pool_folder/reports ]] || { held=${held#/proc/} && pids+=("${held%%/*}"); }
  done
  process::end TERM "${pids[@]}" 2>/dev/null
}
