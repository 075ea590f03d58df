# Text is shown plain where there is no renderer. One that runs in an image has no terminal to ask for
# its size or its colours, so these say both.
#
# cmk_render_pygments  whether Pygments is to be had: `yes` or `no`, once asked

render::markdown() {
  local columns theme=notty
  if ! tool::available glow; then
    render::highlight markdown
    return
  fi
  text::columns columns 1
  ! log::colours 1 || theme=dark
  tool::run glow --style "$theme" --width "$columns" -
}

render::image() {
  local columns options=(--animate off)
  text::columns columns 1
  if ! log::colours 1; then
    options+=(--format symbols --colors none --size "${columns}x")
  elif [[ -n ${width-} ]] || ! cmk::has chafa; then
    options+=(--colors 256 --size "${columns}x")
  fi
  tool::run chafa "${options[@]}" -
}

# render::can_highlight FD. The answer is kept, since a search for an image is slow.
render::can_highlight() {
  log::colours "$1" || return
  [[ -n ${cmk_render_pygments-} ]] || { tool::available pygmentize && cmk_render_pygments=yes; } || cmk_render_pygments=no
  [[ $cmk_render_pygments == yes ]]
}

# render::highlight LEXER [FD]: for the stream that the text ends up on. An empty lexer is guessed.
render::highlight() {
  local choice=(-g)
  [[ -z $1 ]] || choice=(-l "$1")
  if render::can_highlight "${2:-1}"; then
    tool::run pygmentize "${choice[@]}" -f terminal256 -P "style=${style:-monokai}" -P stripnl=False
  else
    cat
  fi
}

render::show() { render::highlight "${lexer-}" >&2; }
render::show_json() { render::highlight json >&2; }
render::show_yaml() { render::highlight yaml >&2; }
render::show_ini() { render::highlight ini >&2; }
render::show_makefile() { render::highlight make >&2; }

# Pygments has no lexer for CSV.
render::show_csv() {
  if log::colours 2; then render::csv; else cat; fi >&2
}

render::show_numbered() {
  local dim='' plain=''
  ! log::colours 2 || dim=$'\033[2m' plain=$'\033[0m'
  (render::highlight "${lexer-}" 2) | awk -v form="$dim%4d │$plain " '{ printf form, NR; print }' >&2
}
