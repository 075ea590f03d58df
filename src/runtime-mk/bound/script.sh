# Running a define on the host.

# script::run DEFINE INTERPRETER [OPTION]... :: [ARG]...: the mark is not `--`, which may be among the options.
script::run() {
  local define=$1 interpreter=() path
  assert::tool "$2" "it is the interpreter of $define"
  while shift && [[ $1 != :: ]]; do interpreter+=("$1"); done
  define::temp_file path "$define"
  log::command "${interpreter[@]}" "$define" "${@:2}"
  process::guard "${interpreter[@]}" "$path" "${@:2}"
}

script::bash() {
  local arguments=()
  [[ $1 != *,* ]] || IFS=, read -r -a arguments <<<"${1#*,}"
  script::run "${1%%,*}" bash :: "${arguments[@]}"
}

script::awk() {
  script::run "$1" awk -f ::
}

script::interpret() {
  local words
  [[ $1 == ?*,?* ]] || cmk::fail "'$1' is not INTERPRETER,DEFINE"
  read -r -a words <<<"${1%,*}"
  script::run "${1##*,}" "${words[@]}" ::
}
