io.preview.file/%:
	@# Shows a file on stderr with line numbers: `io.preview.file/FILE`.
	@# On a terminal it is highlighted, with `lexer` and `style` as for `stream.pygmentize`.
	$(cmk.run) preview::numbered $(cmk.arg)

## Shows a file as the target does: `${io.preview.file}/FILE` or `$(call io.preview.file, FILE)`.
io.preview.file = $(cmk.tool) preview::numbered$(cmk.operand)

io.preview.pygmentize/%:
	@# Shows a file on stderr, highlighted as by `stream.pygmentize`: `io.preview.pygmentize/FILE`.
	$(cmk.run) preview::code render::show $(cmk.arg)

io.preview.markdown/%:
	@# Renders a Markdown file on stderr: `io.preview.markdown/FILE`.
	$(cmk.run) preview::with render::markdown $(cmk.arg)

io.preview.img/%:
	@# Draws an image file on stderr: `io.preview.img/FILE`.
	$(cmk.run) preview::with render::image $(cmk.arg)
