# --label. The run's two streams become named pipes, and each line of a recipe gets a pair of its own, whose lines go to
# the run's with a label. A stream that is neither of its parent's pair was redirected, so it is data.
#
# CMK_JOURNAL_STREAMS  the run's pipes, with `.1` and `.2` after it
# CMK_JOURNAL_PIPES    the same for the innermost recipe
# CMK_JOURNAL_COLOURS  those of 1 and 2 that may be coloured
# cmk_labels_readers   the processes that read this shell's pipes
# Descriptors 91 and 92 keep the supervisor's real streams.

# labels::open FOLDER: for the supervisor.
labels::open() {
  local stream
  export CMK_JOURNAL_STREAMS=$1/run CMK_JOURNAL_PIPES=$1/run CMK_JOURNAL_COLOURS=''
  cmk_labels_readers=()
  mkfifo "$CMK_JOURNAL_STREAMS".{1,2}
  for stream in 1 2; do
    ! log::colours "$stream" || CMK_JOURNAL_COLOURS+=$stream
    labels::deliver <"$CMK_JOURNAL_STREAMS.$stream" >&"$stream" &
    cmk_labels_readers+=($!)
  done
  exec 91>&1 92>&2 >"$CMK_JOURNAL_STREAMS.1" 2>"$CMK_JOURNAL_STREAMS.2"
  step::watch
}

# A reader that has left ends the run, as SIGPIPE would.
labels::deliver() {
  trap '' INT TERM HUP
  cat 2>/dev/null || { kill $$ && cat >/dev/null; } 2>/dev/null
}

labels::close() {
  [[ -n ${cmk_labels_readers-} ]] || return 0
  exec >&91 2>&92 91>&- 92>&-
  labels::drain
}

# What a recipe has left in the background may hold a pipe for good.
labels::drain() {
  process::await 1 "${cmk_labels_readers[@]}" || true
}

# labels::run LABEL COMMAND...
labels::run() {
  local cmk_pipes=${CMK_JOURNAL_STREAMS-}.$$.$RANDOM cmk_stream cmk_redirections='' cmk_status=0
  if [[ ! -p ${CMK_JOURNAL_STREAMS-}.1 ]]; then
    process::guard "${@:2}"
    return
  fi
  cmk_labels_readers=()
  mkfifo "$cmk_pipes".{1,2}
  for cmk_stream in 1 2; do
    if labels::claim cmk_redirections "$cmk_stream" "$cmk_pipes"; then
      labels::prefix "$1" "$cmk_stream" <"$cmk_pipes.$cmk_stream" >"$CMK_JOURNAL_STREAMS.$cmk_stream" 2>/dev/null &
      cmk_labels_readers+=($!)
    fi
  done
  CMK_JOURNAL_PIPES=$cmk_pipes process::guard labels::redirect "$cmk_redirections" "${@:2}" || cmk_status=$?
  labels::drain
  return "$cmk_status"
}

# labels::claim VARIABLE STREAM PIPES: adds a redirection for each descriptor that leads to that stream, if any does.
labels::claim() {
  local cmk_descriptor cmk_more=''
  for cmk_descriptor in 1 2; do
    [[ ! /dev/fd/$cmk_descriptor -ef $CMK_JOURNAL_PIPES.$2 ]] || printf -v cmk_more '%s %d>%q' "$cmk_more" "$cmk_descriptor" "$3.$2"
  done
  cmk::assign "$1" "${!1}$cmk_more"
  [[ -n $cmk_more ]]
}

labels::redirect() {
  eval "\"\${@:2}\" $1"
}

# labels::prefix LABEL STREAM
labels::prefix() {
  local text="[$1]" colours=(36 33 32 35 34 96 93 92 95 94) count
  if [[ $CMK_JOURNAL_COLOURS == *$2* ]]; then
    # Labels take the colours in the order of their first use.
    printf '%s\n' "$1" >>"$CMK_JOURNAL_STREAMS.names"
    count=$(label=$1 awk '!seen[$0]++ { if ($0 == ENVIRON["label"]) exit; count++ } END { print count + 0 }' "$CMK_JOURNAL_STREAMS.names")
    text=$'\033['${colours[count % ${#colours[@]}]}m$text$'\033[0m'
  fi
  trap '' TERM HUP
  filter::edit "s/^/$(printf '%s\n' "$text" | sed 's,[\\/&],\\&,g') /"
}
