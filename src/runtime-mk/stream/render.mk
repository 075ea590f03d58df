stream.markdown stream.glow: .macro
	@# Renders Markdown with glow, or shows it plain. `width` defaults to the terminal's.
	$(cmk.run) render::markdown

stream.img stream.chafa stream.img.preview: .macro
	@# Draws the image on stdin with chafa. `width` defaults to the terminal's.
	$(cmk.run) render::image

stream.pygmentize: .macro
	@# Shows stdin on stderr, highlighted if that is a terminal and Pygments is to be had.
	@# `lexer` is guessed unless it is set, and `style` defaults to monokai.
	$(cmk.run) render::show

stream.json.pygmentize: .macro
	@# Shows JSON on stderr, highlighted as by `stream.pygmentize`.
	$(cmk.run) render::show_json

stream.yaml.pygmentize: .macro
	@# Shows YAML on stderr, highlighted as by `stream.pygmentize`.
	$(cmk.run) render::show_yaml

stream.ini.pygmentize: .macro
	@# Shows an INI file on stderr, highlighted as by `stream.pygmentize`.
	$(cmk.run) render::show_ini

stream.makefile.pygmentize: .macro
	@# Shows a makefile on stderr, highlighted as by `stream.pygmentize`.
	$(cmk.run) render::show_makefile

stream.csv.pygmentize: .macro
	@# Shows CSV on stderr, with a colour for each column if that is a terminal. Needs no tool.
	$(cmk.run) render::show_csv

stream.code: .macro
	@# Shows stdin on stderr with line numbers, highlighted as by `stream.pygmentize`.
	$(cmk.run) render::show_numbered
