## The socket of the private tmux server, and the name of the session on it. Exported.
export TUI_TMUX_SOCKET ?= .cmk/cache/tmux.sock
export TUI_TMUX_SESSION_NAME ?= tui

## The colours of a terminal UI: green, blue, cyan, magenta, purple, orange, red, yellow, gray or basic. Exported.
## Only what follows the last `/` counts.
export TUI_THEME_NAME ?= powerline/double/green

## A target that lays the panes out when a terminal UI opens, such as `.tux.layout.vertical`. Exported.
export TUX_LAYOUT_CALLBACK ?=

## The targets that run before and after the colours are set. Exported.
## In their recipes, a bare `tmux` reaches the new session.
export TUI_THEME_HOOK_PRE ?= .tux.init.theme
export TUI_THEME_HOOK_POST ?= .tux.init.buttons

## The target that runs last when a terminal UI opens. Exported.
export TUI_INIT_CALLBACK ?= .tux.init
