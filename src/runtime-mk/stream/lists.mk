stream.nl.to.space: .macro
	@# Joins the lines of stdin with spaces.
	$(cmk.run) list::lines_to_spaces

stream.nl.to.comma: .macro
	@# Joins the lines of stdin with commas.
	$(cmk.run) list::lines_to_commas

stream.nl.to.json.array: .macro
	@# Writes the lines of stdin as a JSON array of strings.
	$(cmk.run) list::lines_to_json

stream.nl.enum: .macro
	@# Numbers the lines of stdin from 0, as `NUMBER<tab>LINE`.
	$(cmk.run) list::number_lines

stream.space.to.nl: .macro
	@# Puts each word of stdin on a line of its own.
	$(cmk.run) list::words_to_lines

stream.space.to.comma: .macro
	@# Joins the words of stdin with commas.
	$(cmk.run) list::words_to_commas

stream.space.enum: .macro
	@# Numbers the words of stdin from 0, as `NUMBER<tab>WORD`.
	$(cmk.run) list::number_words

stream.strip: .macro
	@# Joins the words of stdin with single spaces, as make's `strip` does.
	$(cmk.run) list::words_to_spaces

stream.as.grepE: .macro
	@# Joins the words of stdin with `|`, as a pattern for `grep -E`.
	$(cmk.run) list::words_to_pattern

stream.comma.to.nl: .macro
	@# Puts each comma-separated item of stdin on a line of its own.
	$(cmk.run) list::fields_to_lines

stream.comma.to.space: .macro
	@# Replaces each comma with a space.
	$(cmk.run) list::fields_to_spaces

stream.comma.to.json: .macro
	@# Writes the comma-separated items of stdin as a JSON array of strings.
	$(cmk.run) list::fields_to_json

stream.count.lines: .macro
	@# Counts the lines of stdin, also a last one with no newline.
	$(cmk.run) list::count_lines

stream.count.words: .macro
	@# Counts the words of stdin.
	$(cmk.run) list::count_words
