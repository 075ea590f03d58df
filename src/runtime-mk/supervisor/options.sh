# The options of make, as the supervisor passes them on.

# supervisor::read_option COMMAND OPTION [NEXT]: adds it to that array. Fails if it has taken NEXT as its value.
supervisor::read_option() {
  local cmk_takes_value='^(-[a-zA-Z]*[CEfIoW]|--(directory|eval|file|makefile|include-dir|old-file|assume-(old|new)|what-if|new-file))$'
  local cmk_takes_number='^(-[a-zA-Z]*[jl]|--jobs|--load-average|--max-load) [0-9.]+$'
  ! supervisor::read_output_option "$2" || return 0
  [[ ! $2 =~ ^(-[BbdeikLmnpqrRsStw]*C|--directory) ]] || supervisor::anchor_paths "$1"
  cmk::append "$1" "$2"
  (($# > 2)) && [[ $2 =~ $cmk_takes_value || "$2 $3" =~ $cmk_takes_number ]] || return 0
  cmk::append "$1" "$3"
  return 1
}

# supervisor::anchor_paths COMMAND: make follows -C before it opens the program, which is named before all else.
supervisor::anchor_paths() {
  local cmk_all="${1}[@]" cmk_words cmk_index
  cmk_words=("${!cmk_all}")
  for ((cmk_index = 1; cmk_index < ${#cmk_words[@]}; cmk_index++)); do
    [[ ${cmk_words[cmk_index]} != --no-print-directory ]] || break
    [[ ${cmk_words[cmk_index]} == [-/]* ]] || cmk_words[cmk_index]=$PWD/${cmk_words[cmk_index]#./}
  done
  cmk::fill "$1" "${cmk_words[@]}"
}
