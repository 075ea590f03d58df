## The image of the web browser that `tux.browser` runs.
IMG_CARBONYL ?= fathyb/carbonyl

tux.browser:
	@# Shows the page at `url` in a web browser for the terminal.
	@# It runs in `IMG_CARBONYL`, on the Docker network `net`, by default the host's.
	$(cmk.run) widget::browser $(call cmk.quote,$(IMG_CARBONYL))

.tux.widget.img .tux.widget.img/%:
	@# Shows a picture, and draws it again when it or the pane changes: `.tux.widget.img/PATH`, or set `url`.
	$(cmk.run) widget::picture $(if $(findstring /,$(cmk.goal)),$(cmk.arg))

tux.widget.ticker:
	@# Scrolls `text` along one line, for ever. `width` is the line's length.
	$(cmk.run) widget::ticker

docker.commander:
	@# Opens a terminal UI that watches the Docker engine: its containers, their load, its images and its events.
	$(cmk.tux.run) widget::commander

tux.demo tui.demo:
	@# Opens a small terminal UI in which to try the keys and the buttons.
	$(cmk.tux.run) tux::open spiral keys=cmk.widget/keys ticker=tux.widget.ticker shell=

cmk.widget/%:
	@# A pane of a ready-made screen.
	$(cmk.run) widget::show_$(cmk.stem)
