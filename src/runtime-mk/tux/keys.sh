# The mouse and the keys. Escape is left alone in a session on this socket that is not a terminal UI.
tux::bind_keys() {
  local number
  {
    cat <<'TMUX'
set-option -g mouse on
set-option -s escape-time 50
bind-key -n M-Up resize-pane -U 2
bind-key -n M-Down resize-pane -D 2
bind-key -n M-Left resize-pane -L 5
bind-key -n M-Right resize-pane -R 5
bind-key -n M-t next-layout
bind-key -n Escape if-shell -F '#{@cmk_tui}' kill-session 'send-keys Escape'
TMUX
    for number in {1..9}; do echo "bind-key -n M-$number select-pane -t :.$number"; done
  } | tux::obey
}
