# What goes into a package. These add to `members`; see package.sh.

# contents::add_program PROGRAM: its makefiles and imports. Sets the array `command` to what runs it.
contents::add_program() {
  # shellcheck disable=SC2034
  local database staged makefiles path located cmk_make
  program::command
  reflect::survey
  if [[ -n $staged ]]; then contents::add_compiled "$1"; else contents::add_launched "$1"; fi
  for path in "${cmk_make[@]}"; do
    [[ $path != mk.include/* && $path != mk.let/* ]] || command+=("$path")
  done
  while IFS= read -r path; do
    if [[ -n $staged && $path == "$staged/ "* ]]; then
      # A compiled program does without its source, which is only there to be read.
      path=${path#"$staged/ "}
      [[ ! -f $path ]] || ! contents::locate "$path" || contents::add "$path"
    elif contents::is_env_file "$path" && [[ ! $path -ef $1 ]]; then
      contents::mention_env_file "$path"
    elif [[ ! $path -ef $cmk_runtime ]] || contents::locate "$path" || [[ ${command[1]} != *.cmk/program/* ]]; then
      contents::add "$path"
    fi
  done <<<"$makefiles"
  contents::add_imports
}

contents::is_env_file() {
  case ${1##*/} in
    .env | .env[._-]* | .envrc | *.env) ;;
    *.mk | *.cmk) return 1 ;;
    *) [[ ${1##*/} == *.env.* || /$1 == */.env/* || /$1 == */.envs/* ]] ;;
  esac
}

# An env file may hold secrets, so only `archive` adds one.
contents::mention_env_file() {
  local located
  [[ -f $1 ]] || return 0
  if ! contents::locate "$1"; then
    log::info package "$1 is left out"
  elif [[ $'\n'$members != *$'\n'"$located"$'\037'* ]]; then
    log::info package "$located is left out; name it in archive to add it"
  fi
}

# The cache's folder is named differently from one machine to the next, and mk.clean would remove it.
contents::add_compiled() {
  local path staged=${staged%/units/1/*}
  while IFS= read -r path; do
    case ${path#"$staged"/} in
      draft.*) ;;
      *) contents::add_as ".cmk/program/${path#"$staged"/}" "$path" ;;
    esac
  done < <(find "$staged" -type f)
  command=(bash .cmk/program/compose.mk --run supervisor::run_staged "${1#"$PWD"/}" probe .cmk/program)
}

# A runtime that is named on the command line, and not by an `include`, may come from anywhere.
contents::add_launched() {
  local index path runtime='' located files=()
  for ((index = 1; index < ${#cmk_make[@]}; index++)); do
    [[ ${cmk_make[index - 1]} == -f ]] || continue
    path=${cmk_make[index]}
    if ! contents::locate "$path" && [[ $path -ef $cmk_runtime ]]; then
      located=.cmk/program/${path##*/} runtime=.cmk/program/${path##*/}
      contents::add_as "$runtime" "$path"
    fi
    files+=(-f "$located")
  done
  contents::locate "$cmk_runtime" || true
  command=(bash "./${runtime:-$located}" --run supervisor::run)
  contents::locate "$1" || located=${runtime:-$1}
  command+=("./$located" probe "${files[@]}" --)
}

contents::add_runtime() {
  contents::add_as compose.mk "$cmk_runtime"
}

# `archive` is one path, or else words, which may be quoted and may be globs.
contents::add_archive() {
  local IFS='' words word path
  [[ ${archive-} == *[![:space:]]* ]] || return 0
  words=$archive
  [[ -e $archive ]] || words=$(xargs printf '%s\n' <<<"$archive") || cmk::fail "cannot split archive into paths: $archive"
  while read -r word; do
    if [[ -e $word ]]; then contents::add "$word"; else for path in $word; do contents::add "$path"; done; fi
  done <<<"$words"
}

# contents::add PATH: a file, or a folder with all that it holds. Links are followed.
contents::add() {
  local located path list
  [[ -e $1 ]] || cmk::fail "cannot package '$1': there is no such file or folder"
  contents::locate "$1" || cmk::fail "cannot package '$1': it is outside the working directory" \
    'link or copy it into this folder, and name it by that path'
  if [[ ! -d $1 ]]; then
    contents::add_as "$located" "$1"
    return
  fi
  [[ $located == . ]] || located=./$located
  temp::private list
  find -L "$located" \( -path '*/.cmk/cache' -o -name '.tmp.cmk.*' \) -prune -o -print0 >"$list/paths" ||
    cmk::fail "cannot package '$1': not all of it can be read"
  while IFS= read -r -d '' path; do
    [[ $path == . || $path == */.cmk ]] || contents::add_as "${path#./}" "$path"
  done <"$list/paths"
}

# contents::add_as NAME SOURCE
contents::add_as() {
  [[ $1 != *[$'\n\037']* ]] || cmk::fail "cannot package '$1': its name holds a control character"
  [[ -e $2 ]] || cmk::fail "cannot package '$1': it is a link to nothing"
  [[ -f $2 || -d $2 || $2 == /dev/null ]] || cmk::fail "cannot package '$1': it is neither a file nor a folder"
  [[ -r $2 ]] || cmk::fail "cannot package '$1': it cannot be read"
  [[ $2 == /* || $2 == ./* ]] || set -- "$1" "./$2"
  members+=$1$'\037'$2$'\n'
}

# contents::locate PATH: sets `located` to its plain form, relative to the working directory. Fails if it is outside.
contents::locate() {
  local part parts plain=''
  located=${1#"$PWD"/} && located=${located#"$CMK_WORKDIR"/}
  [[ $located != "$PWD" && $located != "$CMK_WORKDIR" ]] || located=.
  [[ $located != /* ]] || return 1
  IFS=/ read -r -d '' -a parts < <(printf '%s\0' "$located")
  for part in "${parts[@]}"; do
    case $part in
      '' | .) ;;
      ..) [[ -n $plain ]] && plain=${plain%/*} || return 1 ;;
      *) plain+=/$part ;;
    esac
  done
  located=${plain#/} && located=${located:-.}
}

# contents::without OUTPUT: prints `members` less an earlier package at that path. Any other input is not replaced.
contents::without() {
  local name source
  printf %s "$members" | while IFS=$'\037' read -r name source; do
    if [[ ! $source -ef $1 ]]; then
      printf '%s\037%s\n' "$name" "$source"
    elif [[ ! -f $1 || $(head -n 2 <"$1" | tr -d '\0') != *$'\n# A cmk package,'* ]]; then
      cmk::fail "cannot write '$1': it is one of the things to package" 'name another file with bin='
    fi
  done
}
