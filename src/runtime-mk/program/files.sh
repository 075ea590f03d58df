# The files that the program is made of.

# program::file_options PID DEFAULT: prints the `-f` options of a running make, as shell text.
program::file_options() {
  local word wanted='' files=()
  while IFS= read -r -d '' word; do
    case $wanted:$word in
      1:*) files+=("$word") && wanted='' ;;
      :--file=* | :--makefile=*) files+=("${word#*=}") ;;
      :--file | :--makefile) wanted=1 ;;
      :-*)
        [[ $word =~ ^-[BbdeikLmnpqrRsStw]*f(.*) ]] || continue
        if [[ -n ${BASH_REMATCH[1]} ]]; then files+=("${BASH_REMATCH[1]}"); else wanted=1; fi
        ;;
    esac
  done < <(process::arguments "$1")
  ((${#files[@]})) || files=("$2")
  word=$(printf -- ' -f %q' "${files[@]#"$PWD"/}")
  printf '%s\n' "${word# }"
}

# program::files ARRAY: the runtime, what the command line names, and any makefile outside the working directory.
program::files() {
  local cmk_command cmk_word cmk_words cmk_path=''
  program::command cmk_command
  cmk::fill "$1" "${CMK_RUNTIME#"$CMK_WORKDIR"/}" "${cmk_command[@]:1}"
  # The list does not quote spaces, so a path goes on until it is a file.
  read -r -a cmk_words <<<"${CMK_FAR_FILES-}"
  for cmk_word in "${cmk_words[@]}"; do
    if [[ $cmk_word == /* || $cmk_word == ../* ]]; then cmk_path=$cmk_word; else cmk_path+=" $cmk_word"; fi
    [[ ! -f $cmk_path ]] || cmk::append "$1" "$cmk_path"
  done
}

# Whether a program follows the runtime in its file.
program::is_in_runtime() {
  [[ $(tail -n 1 "$CMK_RUNTIME") != '# End of compose.mk.' ]]
}

# Prints the runtime without such a program.
program::print_runtime() {
  LC_ALL=C sed '/^# End of compose\.mk\.$/q' "$CMK_RUNTIME"
}
