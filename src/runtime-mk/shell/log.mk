# (FUNCTION FORM, GLYPH, TOPIC, MESSAGE). `quiet` is passed on even where the shell has not exported it.
cmk.log = CMK_SHELL_quiet=$${quiet-} $(cmk.tool) $1 $2 $(call cmk.quote,$3) "$(subst $(cmk.newline),\n,$4)"

## Writes one line to stderr: `$(call log, MESSAGE)`. The message is double-quoted shell text in
## which `\n` works. It always succeeds, and `quiet=1` silences it.
log = $(call cmk.log,log::message line,▸,,$(cmk.args))
log.maybe = $(log)

## `log`, marked with the glyph of a namespace.
log.io = $(call cmk.log,log::message line,$(GLYPH_IO),,$(cmk.args))
io.log = $(log.io)
log.mk = $(call cmk.log,log::message line,$(GLYPH_MK),,$(cmk.args))
log.flux = $(call cmk.log,log::message line,$(GLYPH_FLUX),,$(cmk.args))
log.docker = $(call cmk.log,log::message line,$(GLYPH_DOCKER),,$(cmk.args))
log.tux = $(call cmk.log,log::message line,$(GLYPH_TUI),,$(cmk.args))

## `log`, after the name of the current target.
log.target = $(call cmk.log,log::message line,▸,$@,$(cmk.args))

## `log.target` with an empty line on both sides, above, or below.
log.target.pad = $(call cmk.log,log::message pad,▸,$@,$(cmk.args))
log.target.pad_top = $(call cmk.log,log::message pad_top,▸,$@,$(cmk.args))
log.target.pad_bottom = $(call cmk.log,log::message pad_bottom,▸,$@,$(cmk.args))

## Logs that the current target moves to a container: always, or only under `TRACE=1`.
log.target.rerouting = $(call cmk.log,log::message line,▸,$@,rerouting to a container)
log.trace.target.rerouting = $(call cmk.log,log::traced line,▸,$@,rerouting to a container)

## `log`, as the heading of a test.
log.test = $(call cmk.log,log::message test,$(GLYPH_CHECK),$@,$(cmk.args))
log.test_case = $(log.test)

## `log`, only under `TRACE=1`.
log.trace = $(call cmk.log,log::traced line,▸,,$(cmk.args))

## `log`, on stdout.
log.stdout = $(call cmk.log,log::message stdout,▸,,$(cmk.args))

## Starts a line that the matching `part2` finishes.
log.part1 = $(call cmk.log,log::message start,▸,,$(cmk.args))
log.target.part1 = $(call cmk.log,log::message start,▸,$@,$(cmk.args))
io.log.part1 = $(call cmk.log,log::message start,$(GLYPH_IO),,$(cmk.args))
log.trace.part1 = $(call cmk.log,log::traced start,▸,,$(cmk.args))

## Finishes the line that `part1` started.
log.part2 = $(call cmk.log,log::message finish,▸,,$(cmk.args))
log.target.part2 = $(log.part2)
io.log.part2 = $(log.part2)
log.trace.part2 = $(call cmk.log,log::traced finish,▸,,$(cmk.args))

## Logs the contents of a file: `$(call log.file.contents, FILE)`.
log.file.contents = CMK_SHELL_quiet=$${quiet-} $(cmk.tool) log::file "$(strip $1)"
log.preview.file = $(log.file.contents)
