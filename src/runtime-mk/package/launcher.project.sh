# The part of the launcher that names the Compose project. Nothing inside a package tells its next version from
# a stranger, so it is known by its place: its path, less any version number.

# launcher::name_project FOLDER CHOSEN: exports it. Each version's folder records it, so that it outlasts a move.
launcher::name_project() {
  local name=${0##*/} version='^(.+)[-_]v?[0-9]+(\.[0-9]+)+(.*)$' folder=$1 chosen=$2 project=$2 place record
  [[ ! $name =~ $version ]] || name=${BASH_REMATCH[1]}${BASH_REMATCH[3]}
  place=$({ CDPATH='' cd -- "$(dirname -- "$0")" && echo "$PWD/$name"; } | cksum) && place=${place%%[!0-9]*}
  for record in "$folder/.cmk/project.$place" "${folder%/*}"/package-*/.cmk/project."$place" "$folder"/.cmk/project.*; do
    [[ -n $project || ! -s $record ]] || project=$(<"$record")
    [[ -z $chosen || $record != *.$place || ! -e $record ]] || echo "$chosen" >"$record"
  done
  if [[ -z $project ]]; then
    name=$(printf %s "${name%.run}" | LC_ALL=C tr '[:upper:]' '[:lower:]' | LC_ALL=C tr -cd 'a-z0-9')
    project=${name:-package}-$place
    launcher::mention_old_volumes
  fi
  record=$folder/.cmk/project.$place
  [[ -s $record ]] || { mkdir -p "$folder/.cmk" && echo "$project" >"$record"; }
  export CMK_PROJECT_NAME=$project
}

# Packages of cmk 0.1 named the project for their folder. Which of them came before this one, only the user knows.
launcher::mention_old_volumes() {
  local volumes
  [[ -n $CMK_PACKAGE_COMPOSES ]] || return 0
  volumes=$(docker volume ls -q --filter label=com.docker.compose.project </dev/null 2>/dev/null | grep -E '^package-[0-9]+-[0-9]+[_-]') || return 0
  launcher::say "packages made by cmk 0.1 left these volumes: ${volumes//$'\n'/ }"
  launcher::say "to use those of an earlier version of this one, run it once with --project and their prefix, as in --project $(grep -Eo '^package-[0-9]+-[0-9]+' <<<"$volumes" | sed 1q)"
}
