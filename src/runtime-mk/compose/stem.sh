# The targets of an imported file, under its stem or its namespace. A namespace may hold several files.

# stem::call NAME VERB [SERVICE,...]: a verb of a group, for each file under that name.
stem::call() {
  local indexes index wanted=() name services
  if [[ -n ${3-} ]]; then
    words::split wanted , "$3"
    ((${#wanted[@]})) || cmk::fail "'$3' names no service"
    # A file named compose.yml has the stem of the targets that take a file.
    if [[ $1 == compose && $3 == *.y*ml ]]; then
      unimported::call "$3" "$2"
      return
    fi
    for name in "${wanted[@]}"; do imports::find index name "$1/$name"; done
  fi
  imports::under indexes "$1"
  for index in "${indexes[@]}"; do
    imports::services services "$index"
    ((${#wanted[@]} == 0)) || stem::narrow services " ${services[*]} " "${wanted[@]}"
    imports::open "$index"
    ((${#services[@]} == 0)) || "group::do_$2" "${services[@]}"
  done
}

# stem::narrow ARRAY ALL WANTED...: those of the wanted that are among all.
stem::narrow() {
  local cmk_name
  cmk::fill "$1"
  for cmk_name in "${@:3}"; do [[ $2 != *" $cmk_name "* ]] || cmk::append "$1" "$cmk_name"; done
}

# stem::up NAME [SERVICE,...]: in the foreground, so several files have to start side by side.
stem::up() {
  local indexes index stem targets=''
  imports::under indexes "$1"
  for index in "${indexes[@]}"; do
    imports::read "$index" _ _ stem _
    [[ $stem != "$1" ]] || targets='' indexes=("$index")
    targets+=,cmk.import.up/$index
  done
  if [[ -z $2 ]] && ((${#indexes[@]} > 1)); then program::target "flux.mux/${targets#,}"; else stem::call "$1" up "$2"; fi
}

# stem::up_import INDEX
stem::up_import() {
  local services
  imports::services services "$1"
  imports::open "$1"
  ((${#services[@]} == 0)) || group::do_up "${services[@]}"
}

stem::restart_attached() {
  stem::call "$1" down
  stem::up "$1" ''
}

# It needs no Docker.
stem::list_services() {
  local indexes index services
  imports::under indexes "$1"
  for index in "${indexes[@]}"; do
    imports::services services "$index"
    ((${#services[@]} == 0)) || printf '%s\n' "${services[@]}"
  done | LC_ALL=C sort -u
}

stem::list_images() {
  (stem::call "$1" images) | LC_ALL=C sort -u
}

# stem::in_service NAME VERB SERVICE/TARGET
stem::in_service() {
  [[ $3 == ?*/?* ]] || cmk::fail "'$3' is not SERVICE/TARGET"
  service::call "$1/${3%%/*}" "$2" "${3#*/}"
}

# stem::with_profile PREFIX PROFILE/NAME,...: runs each PREFIX+NAME.
stem::with_profile() {
  local names name
  [[ $2 == ?*/*[!,]* ]] || cmk::fail "'$2' is not PROFILE/NAME,..."
  words::split names , "${2#*/}"
  for name in "${names[@]}"; do program::check_goal "$1$name" && program::make "COMPOSE_PROFILES=${2%%/*}" "$1$name" || return; done
}
