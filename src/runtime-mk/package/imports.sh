# The files that a program imports: compose files, Dockerfiles and the files of polyglot targets.

contents::add_imports() {
  local path
  contents::add_compose_files
  while IFS= read -r path; do [[ -z $path ]] || contents::add "$path"; done <<<"$(reflect::fact input)"
  contents::add_bound_files
}

# With what they include and extend.
# shellcheck disable=SC2034
contents::add_compose_files() {
  local line reference sort source stem namespace root services cmk_imports cmk_source cmk_base cmk_compose
  imports::list
  for line in "${cmk_imports[@]}"; do
    imports::read "$line"
    cmk_source=$source
    if [[ $sort == file ]]; then contents::add "$source"; else define::temp_file cmk_source "$source"; fi
    compose::locate "$sort"
    while IFS= read -r reference; do
      case $reference in
        cmk:file:*) contents::add "${reference#cmk:file:}" ;;
        cmk:env:*) contents::mention_env_file "${reference#cmk:env:}" ;;
      esac
    done < <(compose::inputs snapshot)
  done
}

# `polyglot.bind.file` is called in a recipe, so make is asked to expand its arguments alone.
contents::add_bound_files() {
  local arguments path
  while IFS= read -r arguments; do
    [[ -n $arguments ]] || continue
    path=$( (CMK_BOUND="\$(call cmk.file_argument,$arguments)" program::make mk.get/CMK_BOUND </dev/null) | tail -n 1)
    if [[ -f $path ]]; then
      contents::add "$path"
    else
      log::info package "polyglot.bind.file($arguments) names no file that is here now; if it needs one, name it in archive"
    fi
  done <<<"$(reflect::fact bound | LC_ALL=C sort -u)"
}
