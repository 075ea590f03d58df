# The files that a program imports: compose files, Dockerfiles and the files of polyglot targets.

# contents::add_imports DATABASE
contents::add_imports() {
  local path
  contents::add_compose_files
  while IFS= read -r path; do [[ -z $path ]] || contents::add "$path"; done <<<"$(reflect::fact input "$1")"
  contents::add_bound_files "$1"
  contents::add_projects
  contents::mention_dotenv
}

# With what they include and extend.
contents::add_compose_files() {
  local indexes index reference sort source path files
  imports::all indexes
  for index in "${indexes[@]}"; do
    imports::read "$index" sort source _
    path=$source
    [[ $sort != def ]] || define::temp_file path "$source"
    project::use "$sort" "$source" "$path"
    project::files files
    [[ $sort == def ]] || for path in "${files[@]}"; do contents::add "$path"; done
    while IFS= read -r reference; do
      case $reference in
        cmk:file:*) contents::add "${reference#cmk:file:}" ;;
        cmk:env:*) contents::mention_env_file "${reference#cmk:env:}" ;;
      esac
    done < <(project::inputs snapshot)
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
  done <<<"$(reflect::fact bound "$1" | LC_ALL=C sort -u)"
}
