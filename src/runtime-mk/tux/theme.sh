# How a session looks. It needs no special font, and the panes keep the terminal's own colours.

# Prints the colour that TUI_THEME_NAME stands for.
tux::accent() {
  local name=${TUI_THEME_NAME:-green}
  case ${name##*/} in
    green | default) echo colour114 ;;
    blue) echo colour75 ;;
    cyan) echo colour80 ;;
    magenta) echo colour176 ;;
    purple) echo colour141 ;;
    orange) echo colour215 ;;
    red) echo colour203 ;;
    yellow) echo colour221 ;;
    gray | basic) echo colour250 ;;
    *) cmk::fail "there is no theme '$name'" \
      'end TUI_THEME_NAME with green, blue, cyan, magenta, purple, orange, red, yellow, gray or basic' ;;
  esac
}

tux::paint() {
  local accent
  accent=$(tux::accent)
  tux::obey <<TMUX
set-option -g @cmk_accent $accent
set-option -g status-style bg=colour236,fg=colour246
set-option -g window-status-current-style fg=$accent,bold
set-option -g message-style bg=$accent,fg=colour234
set-option -g mode-style bg=$accent,fg=colour234
set-option -g pane-border-style fg=colour240
set-option -g pane-active-border-style fg=$accent
TMUX
}

# A pane that the user adds has the host's name as its title.
tux::draw_frames() {
  tux::obey <<'TMUX'
set-option -g @cmk_label ' #P #{?#{==:#T,#H},shell,#{q/h:pane_title}} '
set-option -g pane-border-format '#{?pane_active,#[reverse bold],#[fg=colour248]}#{E:@cmk_label}#[default]'
set-option -g window-status-format ' #W '
set-option -g window-status-current-format ' #W '
set-option -g status-left ''
set-option -g status-right ''
TMUX
}

# tmux tells a click on the left part of the status bar from one on the right part. One that closely
# follows another has a name of its own.
tux::draw_buttons() {
  local click
  {
    cat <<'TMUX'
set-option -g @cmk_hints 'Alt-1…9 select · Alt-arrows resize · Alt-t layout · Esc quit  '
set-option -g status-left-length 20
set-option -g status-right-length 80
set-option -g status-left '#[bg=#{@cmk_accent} fg=colour234 bold] + New Pane #[default norange] '
set-option -g status-right '#[norange]#{?#{e|>=:#{client_width},100},#{@cmk_hints},}#[range=right bg=colour239 fg=colour255 bold] Exit '
TMUX
    for click in MouseDown1 SecondClick1 TripleClick1; do
      tux::say bind-key -n "${click}StatusLeft" if-shell -F '#{e|>:#{pane_width},#{e|*:#{pane_height},3}}' \
        'split-window -h' 'split-window -v'
      tux::say bind-key -n "${click}StatusRight" if-shell -F '#{@cmk_tui}' kill-session
    done
  } | tux::obey
}
