# Completing the description of a new container with what its image lacks: programs, a HOME, a place for temporary files.

container::equip() {
  local needs user id platform
  container::wants needs user || return 0
  toolbox::look_ahead
  # The run itself will say why there is no such image.
  probe::identify id platform || return 0
  container::equip_from "$id" "$platform"
}

# container::wants NEEDS USER: sets those variables, to programs and to a user id other than root's. Fails if both are empty.
container::wants() {
  local cmk_entry
  description::values "$1" needs
  description::value cmk_entry entrypoint || true
  [[ ${cmk_entry%% *} != sh && ${cmk_entry%% *} != bash ]] || cmk::append "$1" "${cmk_entry%% *}"
  container::user "$2" || true
  if [[ ${!2} =~ ^([1-9][0-9]*)(:|$) ]]; then cmk::assign "$2" "${BASH_REMATCH[1]}"; else cmk::assign "$2" ''; fi
  [[ -n ${!1-}${!2} ]]
}

# container::equip_from IMAGE_ID PLATFORM
container::equip_from() {
  local needs user has lacks='' program
  container::wants needs user
  probe::contents has "$1"
  description::add "found=$1 $2"
  for program in "${needs[@]}"; do [[ " $has $lacks " == *" $program "* ]] || lacks+="${lacks:+ and }$program"; done
  [[ -z $lacks ]] || description::add "toolbox=$lacks" "platform=$2"
  [[ -z $lacks || " $has " == *' /tmp '* ]] || container::default TMPDIR=/dev/shm
  [[ -n $user && " $has " != *" uid=$user "* ]] && ! description::has homed || return 0
  if [[ " $has " == *' /tmp '* ]]; then container::default HOME=/tmp; else container::default HOME=/dev/shm; fi
}

# container::default NAME=VALUE: unless the description has a say in that variable.
container::default() {
  local names settings options given="[ ,]${1%%=*}[ ,=]"
  description::values names env
  description::values settings set
  description::value options docker_args || true
  [[ " ${names[*]} ${settings[*]} $options " =~ $given ]] || description::add "set=$1"
}
