stream.stdin stream.echo io.echo: .macro
	@# Copies stdin to stdout.
	cat

stream.peek: .macro
	@# Copies stdin to stdout exactly, and shows it on stderr as it passes.
	@# `quiet=1` shows nothing.
	$(cmk.run) stream::peek

stream.as.log: .macro
	@# Shows stdin on stderr, dim and indented.
	@# `quiet=1` shows nothing.
	$(cmk.run) stream::as_log

stream.to.stderr stream.preview: .macro
	@# Copies stdin to stderr.
	cat >&2

stream.obliviate:
	@# Reads stdin and drops it.
	cat >/dev/null

## A redirection that drops all of a command's output: `COMMAND ${stream.obliviate}`.
stream.obliviate = $(all_devnull)
