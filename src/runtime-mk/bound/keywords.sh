# The keywords of bound code, as a list for shell/keywords.sh. A lone word, the service or the image, gets the key `first`.

# bound::read_keywords ARRAY TARGET TEXT WORD...: TEXT is how the words were written.
bound::read_keywords() {
  local cmk_word cmk_lone=''
  for cmk_word in "${@:4}"; do
    [[ $cmk_word != *, ]] || bound::quotes_comma "$3" "${cmk_word%%=*}" || cmk_word=${cmk_word%,}
    while [[ -n $cmk_word && ${cmk_word%%,*} != *=* ]]; do
      [[ -z $cmk_lone ]] || cmk::fail "$2: '$cmk_word' is not KEY=VALUE" "quote a value that has spaces: env='A B'"
      cmk_lone=${cmk_word%%,*}
      cmk::append "$1" "first=$cmk_lone"
      cmk_word=${cmk_word:${#cmk_lone}+1}
    done
    [[ -n ${cmk_word%%=*} ]] || continue
    bound::check_keyword "${cmk_word%%=*}" || cmk::fail "$2: there is no keyword '${cmk_word%%=*}'"
    cmk::append "$1" "$cmk_word"
  done
}

# bound::quotes_comma TEXT KEY: a comma after a word only parts it from the next, unless it is inside the quotes.
bound::quotes_comma() {
  local quoted="[[:space:],]$2=('[^']*,'|\"[^\"]*,\")[[:space:]]"
  [[ " $1 " =~ $quoted ]]
}

bound::check_keyword() {
  case $1 in
    svc | img | local_img | def | file | bind | namespace | pattern | prefix | output | quiet) ;;
    env | entrypoint | entrypoint_args | cmd | user | tty | net | hostname | socket | docker_args) ;;
    *) return 1 ;;
  esac
}

# bound::pass_on ARRAY KEYS KEYWORD...: adds the keywords that have one of those keys.
bound::pass_on() {
  local cmk_word
  for cmk_word in "${@:3}"; do [[ " $2 " != *" ${cmk_word%%=*} "* ]] || cmk::append "$1" "$cmk_word"; done
}
