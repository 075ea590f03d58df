# The shell half of command-line.mk.

# cli::keep_arguments WORD...: sets CMK_ARGS. It holds no newline, which would end a recipe's line.
cli::keep_arguments() {
  local word quote="'\\''" newline="'\$'\\n''" LC_ALL=C
  CMK_ARGS=''
  for word; do
    if [[ -z $word || $word == *[^A-Za-z0-9_%:,./=-]* || $word == [^-]*=* ]]; then
      word=${word//\'/"$quote"}
      word=\'${word//$'\n'/"$newline"}\'
    fi
    CMK_ARGS+=${CMK_ARGS:+ }$word
  done
}

# cli::add_arguments ARRAY: adds the words of CMK_ARGS.
cli::add_arguments() {
  keywords::shell_words "$1" CMK_ARGS "${CMK_ARGS-}"
}

# cli::describe PID: prints facts about that make's command line, each as one word, NAME=PACKED_TEXT.
cli::describe() {
  local word words=() index goal=''
  while IFS= read -r -d '' word; do words+=("$word"); done < <(process::arguments "$1")
  ((${#words[@]})) || return 0
  cli::field line "${words[*]}"
  printf -v word '%q ' "${words[@]}"
  cli::field words "$word"
  for ((index = 1; index < ${#words[@]}; index++)); do
    if [[ ${words[index]} == -- ]]; then
      cli::field extra "${words[*]:index+1}"
      cli::field last_goal "$goal"
      return
    fi
    [[ ${words[index]} == -* || ${words[index]} == *=* ]] || goal=${words[index]}
  done
}

cli::field() {
  local text=${2// /<cmk.s>}
  text=${text//$'\t'/<cmk.t>} && text=${text//$'\n'/<cmk.n>} && text=${text//[$'\r\f\v']/<cmk.s>}
  printf '%s=%s\n' "$1" "$text"
}

# cli::with_rest dropped|unsure GOAL QUOTED_WORDS FUNCTION [ARG]...: adds the words after the goal.
cli::with_rest() {
  local rest command=("${@:4}")
  cmk::load "$4"
  eval "rest=($3)"
  # A makefile may be named like the goal.
  while ((${#rest[@]})) && [[ ${rest[0]} != "$2" ]]; do
    [[ ${rest[0]} != -f ]] || rest=("${rest[@]:1}")
    rest=("${rest[@]:1}")
  done
  rest=("${rest[@]:1}")
  [[ ${rest[0]-} != -- ]] || rest=("${rest[@]:1}")
  if [[ $1 == dropped || ${#rest[@]} == 0 ]]; then
    "${command[@]}" "${rest[@]}"
  else
    ("${command[@]}" "${rest[@]}")
    cli::end_here "${rest[0]}" 'run it under the supervisor, or give no target a SHELL of its own'
  fi
}

# cli::end_here NEXT_GOAL HINT: where the remaining goals could not be dropped.
cli::end_here() {
  supervisor::yield 0
  cmk::fail "stopping here, or make would go on to run '$1'" "$2"
}

# What follows is a run of its own, and no part of this make.
cli::start_afresh() {
  unset MAKEFLAGS MFLAGS MAKELEVEL CMK_AT_EXIT_TARGETS
}
