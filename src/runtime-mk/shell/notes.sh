# Notes that all of a user's runs on this machine share, such as what an image has. Any may be gone at any time.
# They are in /tmp whatever TMPDIR says, since two commands may differ in that.

# notes::path VARIABLE NAME: fails if there is no folder for them that is ours.
notes::path() {
  local cmk_shelf=/tmp/.cmk-$EUID cmk_note=${2//[^A-Za-z0-9._-]/+}
  [[ -e $cmk_shelf ]] || mkdir -m 700 "$cmk_shelf" 2>/dev/null || true
  [[ -d $cmk_shelf && -O $cmk_shelf && -w $cmk_shelf && ! -L $cmk_shelf ]] && cmk::assign "$1" "$cmk_shelf/${cmk_note:0:200}"
}

# notes::read VARIABLE NAME: fails unless it is there, whole.
notes::read() {
  local cmk_note_path
  notes::path cmk_note_path "$2" && { read -r "${1?}" <"$cmk_note_path"; } 2>/dev/null
}

# notes::write NAME LINE
notes::write() {
  local path
  ! notes::path path "$1" || { printf '%s\n' "$2" >"$path"; } 2>/dev/null || true
}
