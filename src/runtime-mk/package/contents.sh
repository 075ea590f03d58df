# What goes into a package.
#
# cmk_contents         a line `NAME<US>SOURCE` for each file and folder so far
# cmk_contents_listed  not empty in a sub-project, whose paths the program above adds

# From here on, what would be added is printed. A folder without its files ends in a slash.
contents::only_list() {
  cmk_contents_listed=1
}

# Prints those lines.
contents::print() {
  printf %s "${cmk_contents-}"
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
  [[ -z ${cmk_contents_listed-} ]] || { printf '%s\n' "${1%/}" && return; }
  contents::locate located "$1" || cmk::fail "cannot package '$1': it is outside the working directory" \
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

# contents::add_folder PATH: without its files.
contents::add_folder() {
  local located
  [[ -z ${cmk_contents_listed-} ]] || { printf '%s/\n' "$1" && return; }
  contents::locate located "$1" || cmk::fail "cannot package '$1': it is outside the working directory"
  contents::add_as "$located" "$1"
}

# contents::add_as NAME SOURCE
contents::add_as() {
  [[ $1 != *[$'\n\037']* ]] || cmk::fail "cannot package '$1': its name holds a control character"
  [[ -e $2 ]] || cmk::fail "cannot package '$1': it is a link to nothing"
  [[ -f $2 || -d $2 || $2 == /dev/null ]] || cmk::fail "cannot package '$1': it is neither a file nor a folder"
  [[ -r $2 ]] || cmk::fail "cannot package '$1': it cannot be read"
  [[ $2 == /* || $2 == ./* ]] || set -- "$1" "./$2"
  cmk_contents+=$1$'\037'$2$'\n'
}

# contents::locate VARIABLE PATH: its plain form, relative to the working directory. Fails if it is outside.
contents::locate() {
  local cmk_path=${2#"$PWD"/} cmk_part cmk_parts cmk_plain=''
  cmk_path=${cmk_path#"$CMK_WORKDIR"/}
  [[ $cmk_path != "$PWD" && $cmk_path != "$CMK_WORKDIR" ]] || cmk_path=.
  cmk::assign "$1" "$cmk_path"
  [[ $cmk_path != /* ]] || return 1
  IFS=/ read -r -d '' -a cmk_parts < <(printf '%s\0' "$cmk_path")
  for cmk_part in "${cmk_parts[@]}"; do
    case $cmk_part in
      '' | .) ;;
      ..) [[ -n $cmk_plain ]] && cmk_plain=${cmk_plain%/*} || return 1 ;;
      *) cmk_plain+=/$cmk_part ;;
    esac
  done
  cmk_plain=${cmk_plain#/}
  cmk::assign "$1" "${cmk_plain:-.}"
}

# contents::without OUTPUT: prints those lines less an earlier package at that path. Any other input is not replaced.
contents::without() {
  local name source
  contents::print | while IFS=$'\037' read -r name source; do
    if [[ ! $source -ef $1 ]]; then
      printf '%s\037%s\n' "$name" "$source"
    elif [[ ! -f $1 || $(head -n 2 <"$1" | tr -d '\0') != *$'\n# A cmk package,'* ]]; then
      cmk::fail "cannot write '$1': it is one of the things to package" 'name another file with bin='
    fi
  done
}
