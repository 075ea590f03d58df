# Things to put in a pane. Each works without tmux too.

widget::browser() {
  local box=(net=host)
  assert::env url
  docker::describe box "$1"
  container::run "${box[@]}" socket=0 entrypoint=none tty=1 -- "${url-}"
}

# widget::picture [PATH]: where stdout is no terminal, it is drawn once.
widget::picture() {
  local path=${1:-${url-}} drawn='' now
  [[ -n $path ]] || cmk::fail 'no picture is named' 'write .tux.widget.img/PATH, or set url'
  [[ $path != http*://* ]] || widget::download "$path"
  [[ -f $path ]] || cmk::fail "there is no file $path"
  [[ -t 1 ]] || { render::image <"$path" && return; } || return
  while true; do
    now=$(stty size <&2 && cksum <"$path") || true
    [[ $now == "$drawn" ]] || { drawn=$now && printf '\033[H\033[J' && render::image <"$path"; }
    sleep 1
  done
}

# widget::download URL: sets `path`.
widget::download() {
  assert::tool curl
  temp::private path
  path+=/picture
  curl -fsSL -o "$path" -- "$1" || cmk::fail "cannot download $1"
}

widget::ticker() {
  local tape="${text:-compose.mk}  ·  " line columns start=0
  tape=${tape//[[:cntrl:]]/ }
  while true; do
    text::columns columns 1
    line=${tape:start++%${#tape}}
    while ((${#line} < columns)); do line+=$tape; done
    # Wide characters must not wrap.
    if [[ -t 1 ]]; then printf '\r\033[?7l%s\033[?7h' "${line:0:columns}"; else printf '%s\n' "${line:0:columns}"; fi
    sleep 0.2
  done
}

widget::commander() {
  local name panes=()
  engine::require
  for name in containers load images events; do panes+=("$name=cmk.widget/$name"); done
  tux::open "${layout:-tiled}" "${panes[@]}"
}

widget::show_containers() {
  widget::watch docker ps --format 'table {{.Names}}\t{{.Image}}\t{{.Status}}\t{{.Ports}}'
}

widget::show_load() {
  widget::watch docker stats --no-stream --format 'table {{.Name}}\t{{.CPUPerc}}\t{{.MemUsage}}\t{{.NetIO}}'
}

widget::show_images() {
  widget::watch docker images --format 'table {{.Repository}}:{{.Tag}}\t{{.Size}}\t{{.CreatedSince}}'
}

widget::show_events() {
  engine::docker events --format '{{.Type}} {{.Action}} {{.Actor.Attributes.name}}'
}

widget::show_keys() {
  printf '\033[1m%-12s\033[0m %s\n' Alt-1…9 'select a pane' Alt-arrows 'resize it' Alt-t 'change the layout' \
    Ctrl-C "end the pane's target" 'Ctrl-B d' 'leave it all running' Escape quit
}

# widget::watch COMMAND...: keeps as much of its table on the screen as fits, with the heading in bold.
widget::watch() {
  local table rows columns
  while true; do
    table=$("$@" 2>&1) || true
    read -r rows columns <<<"$(stty size)"
    table=$(awk -v rows="$rows" -v columns="$columns" 'NR <= rows { print substr($0, 1, columns) (NR == 1 ? "\033[0m" : "") }' <<<"$table")
    printf '\033[H\033[J\033[1m%s\033[0m' "$table"
    sleep 2
  done
}
