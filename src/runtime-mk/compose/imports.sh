# shellcheck disable=SC2034
# Finding a name among the program's imports. CMK_IMPORTS has a line for each, with tabs between its fields:
# file|def, SOURCE, STEM, NAMESPACE, root|-, SERVICES.

# imports::read LINE: sets the caller's variables.
imports::read() {
  IFS=$'\t' read -r sort source stem namespace root services <<<"${1# }"
}

imports::list() {
  IFS=$'\n' read -r -d '' -a cmk_imports <<<"${CMK_IMPORTS-}" || true
}

# imports::open INDEX: opens that import, and sets `cmk_services`.
imports::open() {
  local sort source stem namespace root services suffix=''
  cd "$CMK_WORKDIR" || exit
  imports::read "${cmk_imports[$1]}"
  read -r -a cmk_services <<<"$services"
  ! imports::clashes "$1" "$source" || suffix=$stem
  compose::open "$sort" "$source" "$suffix"
}

# imports::clashes INDEX SOURCE: whether an earlier import in the same project has a service of the same name.
# They would share its containers, so the later one gets a project of its own.
imports::clashes() {
  local project service line sort=$sort source=$source stem namespace root services
  (($1)) || return
  project=$(imports::project)
  for line in "${cmk_imports[@]:0:$1}"; do
    imports::read "$line"
    [[ $source != "$2" ]] || return
    for service in "${cmk_services[@]}"; do
      [[ " $services " != *" $service "* || $(imports::project) != "$project" ]] || return 0
    done
  done
  return 1
}

# Prints what decides the project of `source`: its own name, or its folder's.
imports::project() {
  [[ $sort == def ]] || ! grep '^name *:' "$source" || return 0
  [[ $sort == def || $source != */* ]] || cd "${source%/*}" || return
  echo "${PWD##*/}"
}

# imports::service NAME: opens the import that has it, under any of its names, and sets `cmk_service`.
imports::service() {
  local index found='' known='' service sort source stem namespace root services
  imports::list
  for index in "${!cmk_imports[@]}"; do
    imports::read "${cmk_imports[index]}"
    for service in $services; do
      known+=", $service"
      case $1 in
        "$service") [[ $root == root || -z $found ]] || continue ;;
        "$stem/$service" | "$namespace/$service" | "$namespace.$service") ;;
        *) continue ;;
      esac
      found=$index cmk_service=$service
    done
  done
  [[ -n $known ]] || cmk::fail "there is no service '$1'" 'the program imports no compose file'
  [[ -n $found ]] || cmk::fail "there is no service '$1'" "the services are: ${known#, }"
  imports::open "$found"
}

# imports::under NAME: sets the array `cmk_indexes` to the imports that have it as their stem or namespace.
imports::under() {
  local index sort source stem namespace root services
  imports::list
  cmk_indexes=()
  for index in "${!cmk_imports[@]}"; do
    imports::read "${cmk_imports[index]}"
    [[ $1 != "$stem" && $1 != "$namespace" ]] || cmk_indexes+=("$index")
  done
}
