# The compose file that is open. There is one at a time.
#
# cmk_project_title    what messages call it
# cmk_project_file     its path
# cmk_project_more     the files that are merged into it
# cmk_project_base     the folder at which its relative paths start
# cmk_project_options  the options for Compose that say which project it is
# cmk_project_quiet    not empty if Compose is to show no progress

# project::open file PATH | files PATH:PATH... | def NAME [PROJECT_SUFFIX]
project::open() {
  local path=$2 folder socket
  engine::expect_compose
  if [[ $1 == def ]]; then
    project::scratch_file path "$2"
    define::write "$2" "$path"
  fi
  project::use "$1" "$2" "$path"
  ! project::missing_file path || cmk::fail "there is no compose file $path"
  engine::host_socket socket
  [[ -z $socket ]] || export DOCKER_SOCKET=$socket
  # Files in one folder share a project, so the others' containers are not orphans.
  export COMPOSE_IGNORE_ORPHANS=1 COMPOSE_REMOVE_ORPHANS=0
  engine::host_folder folder
  project::name "$folder" "${3-}"
  facts::learn "$1.$2" "${cmk_project_options[*]}"
  ! engine::is_nested || project::translate_mounts
  [[ ${quiet-} != 1 ]] || project::quieten
}

# project::use SORT SOURCE PATH: the part of opening that needs no Docker.
project::use() {
  cmk_project_title=$2 cmk_project_file=$3 cmk_project_more=() cmk_project_base=. cmk_project_options=() cmk_project_quiet=''
  if [[ $1 == files ]]; then
    words::split cmk_project_more : "$3"
    cmk_project_title=${2//:/ + } cmk_project_file=${cmk_project_more[0]} cmk_project_more=("${cmk_project_more[@]:1}")
  fi
  [[ $1 == def || $cmk_project_file != */* ]] || cmk_project_base=${cmk_project_file%/*}
  [[ $1 != def ]] || cmk_project_options+=(--project-directory .)
}

# project::files ARRAY
project::files() {
  cmk::fill "$1" "$cmk_project_file" "${cmk_project_more[@]}"
}

# project::missing_file VARIABLE: the first of its files that is not there. Fails if all are.
project::missing_file() {
  local cmk_path
  for cmk_path in "$cmk_project_file" "${cmk_project_more[@]}"; do
    [[ -f $cmk_path ]] || { cmk::assign "$1" "$cmk_path" && return; }
  done
  return 1
}

# project::name HOST_FOLDER SUFFIX: see project-name.sh.
project::name() {
  naming::add_option cmk_project_options "$cmk_project_base" "$1" "$2" "$cmk_project_file" "${cmk_project_more[@]}"
}

project::quieten() {
  cmk_project_quiet=1
}

# project::scratch_file VARIABLE NAME: a path for a define. It stays out of the build context, whose cache it would spoil.
project::scratch_file() {
  engine::scratch "$1"
  cmk::assign "$1" "${!1}/${2//\//.}.yml"
}

# In a container, Compose would ask the engine to mount paths that only the container has.
project::translate_mounts() {
  local config path
  config=$(project::config)
  project::scratch_file path "$cmk_project_title"
  engine::translate_mounts <<<"$config" >"$path"
  cmk_project_file=$path cmk_project_more=()
}

# project::command ARRAY: Compose, up to its verb.
project::command() {
  cmk::fill "$1" docker compose -f "$cmk_project_file" "${cmk_project_more[@]/#/--file=}" "${cmk_project_options[@]}"
  [[ -z $cmk_project_quiet ]] || cmk::append "$1" --progress quiet
}

# project::ask ARG...: runs Compose for its answer.
project::ask() {
  local command
  project::command command
  "${command[@]}" "$@" </dev/null
}

# project::run ARG...: runs Compose for what it does on the engine.
project::run() {
  local command
  project::command command
  engine::docker "${command[@]:1}" "$@"
}

# project::inputs FORM: see compose.scan.awk.
project::inputs() {
  local files
  printf -v files '%s\n' "$cmk_project_file" "${cmk_project_more[@]}"
  as=$1 CMK_SCAN_FILES=$files CMK_SCAN_BASE=$cmk_project_base CMK_SCAN_NONCE=$$$RANDOM compose::scan </dev/null 2>/dev/null
}

# Prints why Compose rejects the file, and fails if it does not.
project::complaint() {
  local complaint
  ! complaint=$(project::ask config --quiet 2>&1) || return
  printf '%s\n' "the compose file $cmk_project_title is not valid: ${complaint//"$cmk_project_file"/$cmk_project_title}"
}

# Prints the file as JSON, with the services of every profile.
project::config() {
  local complaint
  project::ask --profile '*' config --format json 2>/dev/null && return
  engine::has_compose || engine::require_compose
  ! complaint=$(project::complaint) || cmk::fail "$complaint"
  project::ask config --format json 2>/dev/null
}

# The same, with each dockerfile_inline as it was written. `--no-interpolate` rejects some valid files. Those are
# read with their Dockerfiles escaped, which does not reach one in another file or behind an alias.
project::as_written() {
  local json config=(--profile '*' config --format json)
  if ! json=$(project::ask "${config[@]}" --no-interpolate 2>/dev/null); then
    json=$(compose::escape <"$cmk_project_file" |
      docker compose -f - "${cmk_project_more[@]/#/--file=}" --project-directory "${cmk_project_base:-/}" "${cmk_project_options[@]}" "${config[@]}" 2>/dev/null |
      sed 's/[$][$]/$/g') || return
  fi
  printf '%s\n' "$json"
}
