# Taking text apart.

# words::split ARRAY SEPARATOR TEXT: leaves out empty parts.
words::split() {
  local cmk_rest=$3$2 cmk_parts=()
  while [[ -n $cmk_rest ]]; do
    [[ $cmk_rest == "$2"* ]] || cmk_parts+=("${cmk_rest%%"$2"*}")
    cmk_rest=${cmk_rest#*"$2"}
  done
  cmk::fill "$1" "${cmk_parts[@]}"
}

# words::unpack USAGE TEXT NAME...: sets a variable for each argument. USAGE, such as `flux.retry/N/T`,
# shows the separator. The last argument takes the rest.
words::unpack() {
  local cmk_separator=, cmk_rest=$2 cmk_name
  [[ $1 != */*/* ]] || cmk_separator=/
  for cmk_name in "${@:3:$#-3}"; do
    [[ $cmk_rest == [^"$cmk_separator"]*"$cmk_separator"?* ]] || cmk::fail "${1%%/*}/$2 lacks an argument" "write $1"
    cmk::assign "$cmk_name" "${cmk_rest%%"$cmk_separator"*}"
    cmk_rest=${cmk_rest#*"$cmk_separator"}
  done
  cmk::assign "${!#}" "$cmk_rest"
}

# words::clean_path VARIABLE ABSOLUTE_PATH: without `.` and `..`, by its text alone.
words::clean_path() {
  local cmk_names cmk_name cmk_path=''
  words::split cmk_names / "$2"
  for cmk_name in "${cmk_names[@]}"; do
    case $cmk_name in
      .) ;;
      ..) cmk_path=${cmk_path%/*} ;;
      *) cmk_path+=/$cmk_name ;;
    esac
  done
  cmk::assign "$1" "${cmk_path:-/}"
}
