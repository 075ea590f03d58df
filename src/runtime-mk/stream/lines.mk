stream.indent: .macro
	@# Indents each line by two spaces.
	$(cmk.run) stream::indent

stream.indent.to.stderr: .macro
	@# Indents each line by two spaces, onto stderr.
	$(cmk.run) stream::indent_to_stderr

stream.dim: .macro
	@# Dims each line, if stdout is a terminal.
	$(cmk.run) stream::dim

stream.dim.indent: .macro
	@# Indents each line by two spaces and, if stdout is a terminal, dims it.
	$(cmk.run) stream::dim_indent

stream.lstrip: .macro
	@# Removes the spaces and tabs that start each line.
	$(cmk.run) stream::lstrip

stream.trim: .macro
	@# Removes the whitespace at both ends of each line, and drops blank lines.
	$(cmk.run) stream::trim

stream.nl.compress: .macro
	@# Drops empty lines.
	$(cmk.run) stream::compress

stream.fold: .macro
	@# Wraps long lines, between words where it can.
	@# `width` is in columns, by default the terminal's or else 80.
	$(cmk.run) stream::fold

stream.grep.safe: .macro
	@# Drops the lines that look like secrets.
	@# Those are lines with a word such as password, token or key, URLs with a password, and private keys.
	$(cmk.run) secret::drop_lines
