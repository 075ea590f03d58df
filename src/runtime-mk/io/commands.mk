## Shell text for the time of day, as HH:MM:SS.
io.timestamp = $$(date +%T)

## Runs curl: `${io.curl} URL` or `$(call io.curl, URL)`.
io.curl = $(call cmk.outside_tool,curl)$(cmk.curl.args)

## `io.curl` with no progress meter and no messages.
io.curl.quiet = $(call cmk.outside_tool,curl) -s$(cmk.curl.args)

## `io.curl` for its exit status alone: it prints nothing, and an HTTP error fails.
io.curl.stat = $(call cmk.outside_tool,curl) -fs -o /dev/null$(cmk.curl.args)

cmk.curl.args = $(if $(filter io.curl io.curl.quiet io.curl.stat,$(value 0)), $(cmk.args))

## Downloads `url` to a new `tmpf`, as `io.mktemp` makes: `url=URL ${io.get.url} && cat $$tmpf`. A failed download fails.
io.get.url = $(cmk.here) io::download

## `$(call io.string.hash, TEXT)` is the text with `_` for each space, `.` and `/`.
io.string.hash = $(subst /,_,$(subst .,_,$(subst $(cmk.space),_,$(call cmk.after,$(cmk.space),$(cmk.args)))))

## Runs shell text for each line of stdin, with the line in place of `%`: `${io.xargs} 'wc -l %'`.
## The line stays one word and is never run. It goes on after a failure, and fails at the end.
io.xargs = $(cmk.tool) xargs::each_line

## `io.xargs`, showing each command on stderr.
io.xargs.verbose = $(cmk.tool) xargs::each_line_shown
