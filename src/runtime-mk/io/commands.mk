## Shell text for the time of day, as HH:MM:SS.
io.timestamp = $$(date +%T)

## Runs curl: `${io.curl} URL` or `$(call io.curl, URL)`.
io.curl = $(call cmk.outside_tool,curl)$(if $(filter io.curl,$0), $(cmk.args))

## Runs shell text for each line of stdin, with the line in place of `%`: `${io.xargs} 'wc -l %'`.
## The line stays one word and is never run. It goes on after a failure, and fails at the end.
io.xargs = $(cmk.tool) xargs::each_line
