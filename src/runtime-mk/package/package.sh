# Single-file executables. docs/packaging.md describes the format.
#
# cmk_sum  in a package: the checksum that its fourth line sets

# package::of_program TARGET PROGRAM: without a target, it runs the default goal.
package::of_program() {
  local command name=${2##*/} output archived members
  if [[ -n $1 ]]; then
    program::check_goal "$1"
    reflect::can_make "$1" || cmk::fail "cannot package '$1': there is no such target" 'help lists the targets'
    output=${bin:-${1//\//.}}
  else
    output=${bin:-${name%.*}.run}
  fi
  contents::add_archive
  archived=$(contents::print)
  contents::add_program command "$2"
  members=$(contents::print)
  package::write "$output" "$(manifest::code "$2" "$archived" <<<"${members:${#archived}}")" "${label:-$name${1:+ $1}}" "${command[@]}" ${1:+"$1"}
  [[ $output != "$1" ]] || log::info package "make takes the file for the target '$1', unless that is .PHONY; bin= renames it"
}

package::of_files() {
  assert::env archive bin script
  contents::add_archive
  package::write_script
}

package::of_files_and_runtime() {
  assert::env bin script
  contents::add_runtime
  contents::add_archive
  package::write_script
}

package::write_script() {
  package::write "${bin-}" '' "${label:-${script-}}" bash -c "${script-}"' "$@"' "${label:-package}"
}

# package::write PATH CODE LABEL COMMAND...: writes the contents there, in one step. CODE is from manifest::code.
package::write() {
  local output=$1 members scratch
  shift
  assert::tool gzip
  members=$(contents::without "$output" | LC_ALL=C sort -u -t $'\037' -k 1,1)
  [[ -n $members ]] || cmk::fail 'there is nothing to package'
  temp::private scratch
  package::launcher "$(manifest::print "$1" <<<"$members")" "${@:2}" >"$scratch/body"
  ustar::write <<<"$members" | package::compress >>"$scratch/body"
  package::save "$output" package::seal "$scratch/body"
  log::info package "wrote $output ($((($(wc -c <"$output") + 1023) / 1024)) KiB)"
}

# package::save PATH COMMAND...: makes the command's output an executable, or leaves the path as it was.
package::save() {
  local draft folder
  folder=$(dirname -- "$1")
  [[ ! -d $1 ]] || cmk::fail "cannot write '$1': it is a folder" 'name another file with bin='
  [[ ! -e $1 || -f $1 ]] || cmk::fail "cannot write '$1': it is not a regular file"
  [[ -d $folder && -w $folder ]] || cmk::fail "cannot write '$1': '$folder' is not a writable folder"
  [[ $folder == /* ]] || folder=./$folder
  temp::create draft file "$folder" ''
  "${@:2}" >"$draft"
  chmod +x "$draft"
  mv -f -- "$draft" "$1"
}

# The header is ours, since gzips differ in what they say there about themselves.
package::compress() {
  printf '\037\213\010\0\0\0\0\0\0\003'
  env -u GZIP gzip -c | tail -c +11
}

# package::seal BODY: the four lines that open a package, then the body that they vouch for.
# shellcheck disable=SC2016
package::seal() {
  printf '%s\n' '#!/usr/bin/env bash' \
    '# A cmk package, format 1: a launcher, then a gzipped tar archive. Run it with --help.' \
    '[ "${BASH##*/}" = bash ] || exec bash "$0" "$@"' \
    "{ cmk_sum='$(cksum <"$1")'"' && [[ $(LC_ALL=C tail -n +5 <"$0" | cksum) == "$cmk_sum" ]] || { echo "$0: error: this file is damaged: its checksum is wrong" >&2; exit 1; }; }'
  cat "$1"
}

# package::launcher MANIFEST LABEL COMMAND...: copies launcher*.sh from the runtime's text, which every bash reads alike.
package::launcher() {
  local code word
  code=$(
    program::print_runtime | LC_ALL=C grep -a '^launcher::'
    printf '%s\nCMK_PACKAGE_LABEL=' "$1" && package::quote "$2"
    printf '\nCMK_PACKAGE_COMMAND=('
    for word in "${@:3}"; do printf ' ' && package::quote "$word"; done
    printf ' )\n'
  )
  # shellcheck disable=SC2016
  # Four lines come before the code and one after it.
  printf '%s\nCMK_PACKAGE_SUM=$cmk_sum CMK_PACKAGE_ARCHIVE_LINE=%d; launcher::main "$@"; exit\n' "$code" $(($(wc -l <<<"$code") + 6))
}

# printf %q would depend on the locale and on the version of bash.
package::quote() {
  local escaped="'\\''" text
  text=${1//\'/"$escaped"}
  printf "'%s'" "$text"
}
