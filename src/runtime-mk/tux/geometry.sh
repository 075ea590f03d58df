# A geometry is tmux's layout string: a checksum, then nested cells that each start with WIDTHxHEIGHT,LEFT,TOP.

tux::get_geometry() {
  tux::ask '#{window_layout}'
}

# tux::set_geometry GEOMETRY [WINDOW]
tux::set_geometry() {
  local window=${2:-=$CMK_TMUX_SESSION:} hint='.tux.geo.get prints one' size count cells problem
  [[ $1 =~ ^[0-9a-f]{4},[0-9]+x[0-9]+,0,0 ]] || cmk::fail "geometry='$1' is not a tmux layout" "$hint"
  read -r size count <<<"$(tux::ask '#{window_width}x#{window_height} #{window_panes}' "$window")"
  cells=$(tux::scale "${1#*,}" "${size%x*}" "${size#*x}") || tux::fail_too_small "$count" "$size"
  problem=$(tux::say select-layout -t "$window" "$(tux::checksum "$cells"),$cells" | tux::obey 2>&1) ||
    cmk::fail "geometry='$1' does not suit $count pane(s): ${problem%%:*}" "$hint"
}

# tux::scale CELLS WIDTH HEIGHT: keeps the proportions, where tmux would take the same from every pane.
tux::scale() {
  local rest=$1 cell='([0-9]+)x([0-9]+),([0-9]+),([0-9]+)' scaled='' whole=() width height left top
  while [[ $rest =~ $cell ]]; do
    ((${#whole[@]})) || whole=("${BASH_REMATCH[@]}")
    # Each edge is scaled by itself, so that neighbours still meet.
    left=$((BASH_REMATCH[3] * ($2 + 1) / (whole[1] + 1)))
    top=$((BASH_REMATCH[4] * ($3 + 1) / (whole[2] + 1)))
    width=$(((BASH_REMATCH[3] + BASH_REMATCH[1] + 1) * ($2 + 1) / (whole[1] + 1) - left - 1))
    height=$(((BASH_REMATCH[4] + BASH_REMATCH[2] + 1) * ($3 + 1) / (whole[2] + 1) - top - 1))
    ((width > 0 && height > 0)) || return
    scaled+=${rest%%"${BASH_REMATCH[0]}"*}${width}x$height,$left,$top
    rest=${rest#*"${BASH_REMATCH[0]}"}
  done
  echo "$scaled$rest"
}

tux::checksum() {
  local index code sum=0
  for ((index = 0; index < ${#1}; index++)); do
    printf -v code %d "'${1:index:1}"
    sum=$((((sum >> 1) + ((sum & 1) << 15) + code) & 0xffff))
  done
  printf %04x "$sum"
}
