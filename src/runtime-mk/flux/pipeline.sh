pipeline::logged() {
  pipeline::run logged , "${1-}"
}

# pipeline::run quiet|logged|verbose SEPARATOR LIST. Two spool files take turns as input and output.
pipeline::run() {
  local parts spool goal number=0 output
  flux::goals parts "$2" "$3"
  temp::private spool
  for goal in "${parts[@]}"; do
    number=$((number + 1)) output=$spool/$((number % 2))
    [[ $1 == quiet ]] || log::info flux.pipeline "$number/${#parts[@]} $goal"
    if [[ $number == "${#parts[@]}" && $1 != verbose ]]; then
      program::make "$goal"
      return
    fi
    program::make "$goal" >"$output"
    [[ $1 != verbose ]] || pipeline::preview "$goal" "$output"
    exec <"$output"
  done
  process::guard cat
}

# pipeline::preview STAGE FILE: the start of it, unless that would garble a terminal.
pipeline::preview() {
  local size limit=4096 heading
  size=$(($(wc -c <"$2")))
  heading="$1 wrote $size bytes"
  if (($(head -c "$limit" "$2" | LC_ALL=C tr -dc '\000-\006\016-\032' | wc -c))); then
    log::info flux.pipeline "$heading of binary data"
  else
    ((size <= limit)) || heading+=", starting with"
    head -c "$limit" "$2" | log::block "flux.pipeline // $heading"
  fi
}

pipeline::stream() {
  local parts
  flux::goals parts , "$1"
  process::guard pipeline::connect "${parts[@]}"
}

pipeline::connect() {
  if (($# == 1)); then program::make "$1"; else (program::make "$1") | (pipeline::connect "${@:2}"); fi
}
