# Files that may hold secrets, which only `archive` adds to a package.

contents::is_env_file() {
  case ${1##*/} in
    .env | .env[._-]* | .envrc | *.env) ;;
    *.mk | *.cmk) return 1 ;;
    *) [[ ${1##*/} == *.env.* || /$1 == */.env/* || /$1 == */.envs/* ]] ;;
  esac
}

contents::mention_env_file() {
  local located
  [[ -f $1 ]] || return 0
  if ! contents::locate located "$1"; then
    log::info package "$1 is left out"
  elif [[ $'\n'$(contents::print) != *$'\n'"$located"$'\037'* ]]; then
    log::info package "$located is left out; name it in archive to add it"
  fi
}

contents::mention_dotenv() {
  local paths path
  dotenv::files paths
  for path in "${paths[@]}"; do contents::mention_env_file "$path"; done
}
