# Runs a decorated recipe: the decorators in this shell, and each line in a subshell, as make would.
#
# cmk_recipe_flags  the options of the recipe's shell, which each line gets back

# recipe::run FILE [LINE|bind TEXT]...
recipe::run() {
  local cmk_file=$1 cmk_status=0
  cmk_recipe_flags=$-
  set +ex
  shift
  # make cannot see a $(MAKE) in these lines, so it has closed the jobserver's pipe.
  program::drop_jobserver
  while (($#)); do
    process::guard recipe::commands "$1" "$2"
    cmk_status=$?
    if ((cmk_status)); then
      [[ $1 == bind ]] || log::write 2 "$cmk_file:$1: this recipe line failed with status $cmk_status"$'\n'
      return "$cmk_status"
    fi
    shift 2
  done
  # Under .ONESHELL the recipe goes on in this shell.
  [[ $cmk_recipe_flags != *e* ]] || set -e
  [[ $cmk_recipe_flags != *x* ]] || set -x
}

# A line that expands to several is several commands, and a `-` before the first holds for all.
recipe::commands() {
  local cmk_command='' cmk_line cmk_rest=$2$'\n' cmk_shared=${2%%[^-@+[:space:]]*} cmk_prefix cmk_status
  while [[ -n $cmk_rest ]]; do
    cmk_line=${cmk_rest%%$'\n'*} cmk_rest=${cmk_rest#*$'\n'}
    cmk_command+=$cmk_line
    if [[ $cmk_line =~ (^|[^\\])(\\\\)*\\$ && -n $cmk_rest ]]; then
      cmk_command+=$'\n' cmk_rest=${cmk_rest#$'\t'}
      continue
    fi
    cmk_prefix=${cmk_command%%[^-@+[:space:]]*}
    recipe::command "$1" "${cmk_command#"$cmk_prefix"}"
    cmk_status=$? cmk_command=''
    [[ $cmk_status == 0 || $cmk_shared$cmk_prefix == *-* ]] || return "$cmk_status"
  done
}

recipe::command() {
  local cmk_text=$2
  if [[ $1 == bind ]]; then
    set --
    eval "$cmk_text"
  else
    (
      set --
      [[ $cmk_recipe_flags != *e* ]] || set -e
      [[ $cmk_recipe_flags != *x* ]] || set -x
      eval "$cmk_text"
    )
  fi
}
