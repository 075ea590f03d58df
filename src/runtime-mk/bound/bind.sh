# shellcheck disable=SC2034
# Running a target, a define or a file as its keywords say.

# bound::call FORM TARGET TEXT WORD...: a lone first word is the service or the image.
# What says which code runs, and where, is never inherited from an outer run. `entrypoint` and `cmd` are, but only
# by a container that has no such keyword.
bound::call() {
  local cmk_form=$1 cmk_target=$2 cmk_word cmk_first='' cmk_entrypoint=${entrypoint-} cmk_cmd=${cmd-}
  local svc='' img='' local_img='' def=$2 file='' bind='' namespace='' pattern='' prefix=self. output=''
  local entrypoint='' entrypoint_args='' cmd='' env=${env-} quiet=${quiet-} user=${user-} tty=${tty-}
  local net=${net-} hostname=${hostname-} socket=${socket-} docker_args=${docker_args-}
  for cmk_word in "${@:4}"; do
    [[ $cmk_word != *, ]] || bound::quotes_comma "$3" "${cmk_word%%=*}" || cmk_word=${cmk_word%,}
    bound::keyword "$cmk_word"
  done
  [[ $output != stderr ]] || exec >&2
  "bound::run_$cmk_form"
}

# bound::quotes_comma TEXT KEY: a comma after a word only parts it from the next, unless it is inside the quotes.
bound::quotes_comma() {
  local quoted="[[:space:],]$2=('[^']*,'|\"[^\"]*,\")[[:space:]]"
  [[ " $1 " =~ $quoted ]]
}

bound::keyword() {
  case ${1%%=*} in
    '') ;;
    "$1")
      [[ -z $cmk_first ]] || cmk::fail "$cmk_target: '$1' is not KEY=VALUE" "quote a value that has spaces: env='A B'"
      cmk_first=${1%%,*}
      [[ $1 != *,* ]] || bound::keyword "${1#*,}"
      ;;
    env) env+=" ${1#*=}" ;;
    svc | img | local_img | def | file | bind | namespace | pattern | prefix | output | entrypoint | entrypoint_args | \
      cmd | quiet | user | tty | net | hostname | socket | docker_args) cmk::assign "${1%%=*}" %s "${1#*=}" ;;
    *) cmk::fail "$cmk_target: there is no keyword '${1%%=*}'" ;;
  esac
}

# bound::imported FORM TEXT WORD...
bound::imported() {
  bound::call "$1" 'an imported script' "${@:2}"
}

bound::select_service() {
  [[ -n ${svc:=$cmk_first} ]] || cmk::fail "$cmk_target is bound to no service" 'give svc=NAME'
  imports::service "$svc"
  compose::select
}

bound::select_image() {
  [[ -z $local_img ]] || img=compose.mk:${local_img#compose.mk:}
  [[ -n ${img:=$cmk_first} ]] || cmk::fail "$cmk_target is bound to no image" 'give img=NAME'
  docker::select "$img"
}

bound::run_target() {
  if [[ ${CMK_INTERNAL-} == 1 ]]; then
    [[ $quiet != 1 ]] || export quiet
    program::target "$prefix$cmk_target"
  else
    bound::select_service
    dispatch::target "$prefix$cmk_target"
  fi
}

bound::run_service_script() {
  if [[ ${CMK_INTERNAL-} == 1 ]]; then
    bound::run_host_script
  else
    bound::select_service
    bound::run_define
  fi
}

bound::run_image_script() {
  bound::select_image
  bound::run_define
}

bound::run_inline_script() {
  local_img=${local_img:-${img:-$cmk_first}}
  bound::run_image_script
}

bound::run_define() {
  define::temp_file file "$def"
  bound::run_selected
}

bound::run_file() {
  [[ -n $file ]] || cmk::fail "$cmk_target is bound to no file" 'give file=PATH'
  bound::select_image
  bound::run_selected
}

bound::run_selected() {
  cmd="$entrypoint_args${entrypoint_args:+ }${cmd:-$cmk_cmd}" entrypoint=${entrypoint:-${cmk_entrypoint:-bash}}
  container::run_file "$file"
}

bound::run_host_script() {
  local cmk_split cmk_words
  read -r -a cmk_words <<<"${entrypoint:-${cmk_first:-bash}}"
  [[ -n $entrypoint || $cmk_form == host_script ]] || cmk_words=(bash)
  container::split entrypoint_args "$entrypoint_args $cmd"
  bound::on_host "$def" "${cmk_words[@]}" "${cmk_split[@]}"
}

# bound::on_host DEFINE INTERPRETER [OPTION]...: the script's own arguments are in `cmk_arguments`.
bound::on_host() {
  local cmk_script
  assert::tool "$2" "it is the interpreter of $1"
  define::temp_file cmk_script "$1"
  log::command "${@:2}" "$1" "${cmk_arguments[@]}"
  process::guard "${@:2}" "$cmk_script" "${cmk_arguments[@]}"
}

bound::bash() {
  local cmk_arguments=()
  [[ $1 != *,* ]] || IFS=, read -r -a cmk_arguments <<<"${1#*,}"
  bound::on_host "${1%%,*}" bash
}

bound::awk() {
  bound::on_host "$1" awk -f
}

bound::interpret() {
  local cmk_words
  [[ $1 == ?*,?* ]] || cmk::fail "'$1' is not INTERPRETER,DEFINE"
  read -r -a cmk_words <<<"${1%,*}"
  bound::on_host "${1##*,}" "${cmk_words[@]}"
}

# A code object runs in an image if it names one, and else through a target.
bound::run_code() {
  if [[ -z $bind && -n $img$local_img ]]; then
    bound::run_image_script
    return
  fi
  define::temp_file file "$def"
  [[ -z $env ]] || export env
  [[ -z $bind ]] || program::target "$bind/${file#./}"
  [[ -n $bind ]] || bound::run_unbound
}

bound::run_unbound() {
  local cmk_status=0
  program::make -q "$cmk_target.interpreter/${file#./}" </dev/null >/dev/null 2>&1 || cmk_status=$?
  ((cmk_status < 2)) || cmk::fail "$cmk_target is not bound to an interpreter" \
    "add the rule $cmk_target.interpreter/%, or import it with bind=TARGET"
  program::target "$cmk_target.interpreter/${file#./}"
}

# bound::to_file DEFINE PATH: prints the path.
bound::to_file() {
  define::write "$1" "$2"
  printf '%s\n' "$2"
}
