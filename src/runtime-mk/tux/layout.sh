# Dividing a window among panes. A size is COLUMNSxROWS.

# tux::shape LAYOUT COUNT SIZE: prints tmux's name for one that has room for the panes, or stops.
tux::shape() {
  local shape=$1
  case $shape in
    '' | s | spiral) shape=spiral ;;
    h | horizontal) shape=even-vertical ;;
    v | vertical) shape=even-horizontal ;;
    tiled) ;;
    *) cmk::fail "there is no layout '$shape'" 'choose spiral, horizontal, vertical or tiled' ;;
  esac
  [[ -z ${geometry-} ]] || shape=tiled
  [[ $shape != spiral ]] || tux::has_room spiral "$2" "$3" || shape=tiled
  tux::has_room "$shape" "$2" "$3" || tux::fail_too_small "$2" "$3"
  echo "$shape"
}

# tux::has_room SHAPE COUNT SIZE: whether each pane gets 8 columns and a border, and 2 rows and a title.
tux::has_room() {
  local shape=$1 count=$2 size=$3 across=1 down=1
  case $shape in
    even-vertical) down=$count ;;
    even-horizontal) across=$count ;;
    spiral) ((count < 20)) && across=$((1 << count / 2)) down=$((1 << (count - 1) / 2)) || return ;;
    tiled) while ((across * down < count)); do if ((down > across)); then ((++across)); else ((++down)); fi; done ;;
  esac
  ((across * 9 - 1 <= ${size%x*} && down * 3 <= ${size#*x}))
}

# tux::fail_too_small COUNT SIZE
tux::fail_too_small() {
  local size=$2
  cmk::fail "the terminal is too small for $1 pane(s): it has ${size%x*} columns and $((${size#*x} + 1)) rows" \
    'enlarge it, open fewer panes, or choose another layout'
}

# tux::lay_out WINDOW SHAPE COUNT SIZE
tux::lay_out() {
  local window=$1 shape=$2 index sides=(-v -h)
  {
    tux::say set-option -g pane-base-index 1
    tux::say set-option -g pane-border-status top
    for ((index = 1; index < $3; index++)); do
      case $shape in
        spiral | tiled) tux::say split-window "${sides[index % 2]}" -t "$window.$index" sleep 600 ;;
        even-vertical) tux::say split-window -v -t "$window.$index" sleep 600 ;;
        even-horizontal) tux::say split-window -h -t "$window.$index" sleep 600 ;;
      esac
      [[ $shape == spiral ]] || tux::say select-layout -t "$window" "$shape"
    done
  } | tux::obey || tux::fail_too_small "$3" "$4"
  [[ -z ${geometry-} ]] || tux::set_geometry "$geometry" "$window"
}

# tux::rearrange LAYOUT: the panes of the current window, which keep running.
tux::rearrange() {
  local shape size panes
  size=$(tux::ask '#{window_width}x#{window_height}')
  read -r -a panes <<<"$(tux::ask '#{P:#D }')"
  shape=$(geometry='' tux::shape "$1" "${#panes[@]}" "$size")
  if [[ $shape == spiral ]]; then
    tux::set_geometry "0000,$(tux::spiral_cells 1 "${#panes[@]}" "${size%x*}" "${size#*x}" 0 0)"
  else
    tux::tmux select-layout -t "=$CMK_TMUX_SESSION:" "$shape"
  fi
}

# tux::spiral_cells FIRST_PANE LAST_PANE WIDTH HEIGHT LEFT TOP: prints them as a geometry has them.
tux::spiral_cells() {
  local pane=$1 last=$2 width=$3 height=$4 left=$5 top=$6 half
  printf %s "${width}x$height,$left,$top"
  if ((pane == last)); then
    printf ,%s "$pane"
  elif ((pane % 2)); then
    half=$((width / 2))
    printf '{%s,%s}' "${half}x$height,$left,$top,$pane" \
      "$(tux::spiral_cells $((pane + 1)) "$last" $((width - half - 1)) "$height" $((left + half + 1)) "$top")"
  else
    half=$((height / 2))
    printf '[%s,%s]' "${width}x$half,$left,$top,$pane" \
      "$(tux::spiral_cells $((pane + 1)) "$last" "$width" $((height - half - 1)) "$left" $((top + half + 1)))"
  fi
}
