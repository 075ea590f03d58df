# The name of a compose file's project, where Compose's own choice, the name of its folder, will not do.

# compose::name_project HOST_FOLDER SUFFIX: adds it to `cmk_compose`. HOST_FOLDER is the working directory as the
# engine's host names it.
compose::name_project() {
  local suffix=$2 folder=$PWD name
  [[ $cmk_base == . ]] || folder=$(CDPATH='' cd -- "${cmk_base:-/}" && pwd)
  name=${folder##*/}
  [[ ! $cmk_base -ef . ]] || name=${CMK_PROJECT_NAME:-${1##*/}}
  if [[ -n $suffix ]]; then
    name=${COMPOSE_PROJECT_NAME:-$name}
  elif { [[ $name == "${folder##*/}" ]] && naming::is_usable "$name"; } || naming::is_given "$cmk_source" "$cmk_base"; then
    return 0
  fi
  naming::is_usable "$name" || name=$(naming::stand_in "$name")
  cmk_compose+=(-p "$(naming::normalise "$name${suffix:+-$suffix}")")
}

# naming::is_given FILE FOLDER: whether the user has named the project.
naming::is_given() {
  local env_files assignment='^[^#A-Za-z]*(export[[:blank:]]+)?COMPOSE_PROJECT_NAME[[:blank:]]*[=:][[:blank:]]*["'\'']?[^"'\''#[:space:]]'
  [[ -z ${COMPOSE_PROJECT_NAME-} ]] || return 0
  ! LC_ALL=C grep -Eqs $'^(\xef\xbb\xbf)?([{] *)?["\']?name["\']? *:' -- "$1" || return 0
  IFS=, read -r -a env_files <<<"${COMPOSE_ENV_FILES:-}"
  LC_ALL=C grep -Eqs "$assignment" -- "${env_files[@]:-$2/.env}"
}

# Whether anything is left of a name once Compose has dropped what it does not allow.
naming::is_usable() {
  local LC_ALL=C
  [[ $1 == *[A-Za-z0-9]* ]]
}

# src/tmux-compose/naming.ts gives the same.
naming::stand_in() {
  local digest
  digest=$(printf %s "$1" | image::hash)
  echo "cmk-${digest:0:12}"
}

naming::normalise() {
  printf %s "$1" | LC_ALL=C tr '[:upper:]' '[:lower:]' | LC_ALL=C tr -cd 'a-z0-9_-' | sed 's/^[_-]*//'
}
