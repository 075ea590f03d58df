# The code at the start of every package. It is copied there, so it calls nothing else of the runtime's.
# The package has checked its checksum, and sets CMK_PACKAGE_SUM, CMK_PACKAGE_LABEL, CMK_PACKAGE_COMMAND, CMK_PACKAGE_ARCHIVE_LINE and:
#   CMK_PACKAGE_MEMBERS   for each file and folder, an option of `test` that it passes, then its name
#   CMK_PACKAGE_CODE      the program's own files, whose joint checksum is CMK_PACKAGE_CODE_SUM
#   CMK_PACKAGE_COMPOSES  not empty if the program imports a compose file

launcher::main() {
  local folder='' project='' run=yes
  unset CMK_PROJECT_NAME
  while [[ ${1-} == -* ]]; do
    case $1 in
      --) shift && break ;;
      --help | -h)
        launcher::usage
        return
        ;;
      --check)
        echo "$0: the checksum is right"
        return
        ;;
      --list)
        launcher::archive | tar -tf -
        return
        ;;
      --noexec) run='' ;;
      --keep) ;;
      --target)
        [[ -n ${2-} ]] || launcher::fail '--target needs a folder'
        folder=$2 && shift
        ;;
      --project)
        [[ ${2-} =~ ^[a-z0-9][a-z0-9_-]*$ ]] || launcher::fail '--project needs a name of small letters, digits, - and _'
        project=$2 && shift
        ;;
      *) launcher::fail "unknown option '$1'; arguments for the program go after --" ;;
    esac
    shift
  done
  if [[ -n $folder ]]; then launcher::unpack_to_target; else launcher::unpack_to_cache && launcher::name_project "$folder" "$project"; fi
  [[ -z $project ]] || export CMK_PROJECT_NAME=$project
  [[ -n $run ]] || { printf '%s\n' "$folder" && return; }
  export USER_PWD=$PWD
  cd "$folder" && exec "${CMK_PACKAGE_COMMAND[@]}" "$@"
}

launcher::usage() {
  printf '%s\n' "$CMK_PACKAGE_LABEL" '' "Usage: $0 [OPTION]... [-- ARG...]" '' \
    '  --list        List the files inside' \
    '  --check       Only check that this file is whole' \
    "  --target DIR  Unpack into DIR, and not into the user's cache" \
    '  --project P   Use the Compose project P, and so its volumes, from now on' \
    '  --noexec      Only unpack, and print the folder' \
    '  --keep        Keep the folder, as is done anyway'
}

launcher::fail() {
  launcher::say "error: $1"
  exit 1
}

launcher::say() {
  printf '%s: %s\n' "$0" "$1" >&2
}

launcher::archive() {
  LC_ALL=C tail -n +"$CMK_PACKAGE_ARCHIVE_LINE" <"$0" | gzip -dc
}

launcher::unpack_to_target() {
  [[ $folder == /* ]] || folder=./$folder
  if [[ -d $folder ]]; then launcher::extract "$folder"; else launcher::unpack; fi
}

# The files inside are readable by all, as containers need, so the folder above them is private.
launcher::unpack_to_cache() {
  local home cache=${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}
  # A snap may not read the hidden folders of a home.
  [[ $cache != "${HOME-}"/.* || $(command -v docker) != */snap/bin/docker ]] || cache=$HOME/snap/docker/common
  for home in "$cache/cmk/packages" "${TMPDIR:-/tmp}/cmk-packages.$UID"; do
    [[ $home == /* ]] || home=$PWD/$home
    [[ -d $home ]] || (umask 077 && mkdir -p "$home") 2>/dev/null
    [[ -d $home && ! -L $home && -O $home && -w $home ]] || continue
    folder=$home/package-${CMK_PACKAGE_SUM//[!0-9]/-}
    if [[ -d $folder ]]; then launcher::is_whole "$folder" || launcher::mend "$folder" || exit; else launcher::unpack; fi
    return 0
  done
  launcher::fail 'there is no folder to unpack into; set XDG_CACHE_HOME, or pass --target DIR'
}

# The folder appears whole or not at all. Of two runs at once, the later one's move fails, harmlessly.
launcher::unpack() {
  (
    parent=$(dirname "$folder") name=$(basename "$folder")
    mkdir -p "$parent" && draft=$(mktemp -d "$parent/.tmp.cmk.XXXXXX") || exit
    trap 'rm -rf "$draft"' EXIT
    mkdir "$draft/$name" && launcher::extract "$draft/$name" || exit
    [[ -e $folder ]] || mv "$draft/$name" "$parent/" 2>/dev/null
  )
  [[ -d $folder ]] || launcher::fail "cannot make the folder '$folder'"
}

launcher::extract() {
  (set -o pipefail && launcher::archive | (cd "$1" && TAR_OPTIONS='' tar -xof -)) || launcher::fail "cannot unpack into '$folder'"
}
