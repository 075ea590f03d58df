# The name of a compose file's project, where Compose's own choice, the name of its folder, will not do.

# naming::add_option ARRAY BASE HOST_FOLDER SUFFIX FILE...: HOST_FOLDER is the working directory as the engine's
# host names it.
naming::add_option() {
  local base=$2 suffix=$4 folder=$PWD name
  [[ $base == . ]] || folder=$(CDPATH='' cd -- "${base:-/}" && pwd)
  name=${folder##*/}
  [[ ! $base -ef . ]] || name=${CMK_PROJECT_NAME:-${3##*/}}
  if [[ -n $suffix ]]; then
    name=${COMPOSE_PROJECT_NAME:-$name}
  elif { [[ $name == "${folder##*/}" ]] && naming::is_usable "$name"; } || naming::is_given "$base" "${@:5}"; then
    return 0
  fi
  naming::is_usable "$name" || name=$(naming::stand_in "$name")
  cmk::append "$1" -p "$(naming::normalise "$name${suffix:+-$suffix}")"
}

# naming::is_given FOLDER FILE...: whether the user has named the project.
naming::is_given() {
  local env_files assignment='^[^#A-Za-z]*(export[[:blank:]]+)?COMPOSE_PROJECT_NAME[[:blank:]]*[=:][[:blank:]]*["'\'']?[^"'\''#[:space:]]'
  [[ -z ${COMPOSE_PROJECT_NAME-} ]] || return 0
  ! LC_ALL=C grep -Eqs $'^(\xef\xbb\xbf)?([{] *)?["\']?name["\']? *:' -- "${@:2}" || return 0
  IFS=, read -r -a env_files <<<"${COMPOSE_ENV_FILES:-}"
  LC_ALL=C grep -Eqs "$assignment" -- "${env_files[@]:-$1/.env}"
}

# Whether anything is left of a name once Compose has dropped what it does not allow.
naming::is_usable() {
  local LC_ALL=C
  [[ $1 == *[A-Za-z0-9]* ]]
}

# src/tmux-compose/naming.ts gives the same.
naming::stand_in() {
  local digest
  digest=$(printf %s "$1" | cmk::digest)
  echo "cmk-${digest:0:12}"
}

naming::normalise() {
  printf %s "$1" | LC_ALL=C tr '[:upper:]' '[:lower:]' | LC_ALL=C tr -cd 'a-z0-9_-' | sed 's/^[_-]*//'
}
