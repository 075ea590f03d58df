#: TARGET
flux.indent/%:
	@# Runs a target, indenting its stdout and its stderr: `flux.indent/T`.
	$(cmk.run) flux::indent program::target $(cmk.arg)

flux.indent.sh:
	@# `flux.indent` for the shell text in `cmd`.
	$(cmk.run) flux::indent_shell

#: TARGET
flux.stream.obliviate/%:
	@# Runs a target, dropping all of its output but not its failure: `flux.stream.obliviate/T`.
	$(cmk.run) flux::obliviate $(cmk.arg)

#: TARGET
io.quiet.stderr/%:
	@# Runs a target, showing its stderr only if it fails: `io.quiet.stderr/T`.
	$(cmk.run) flux::quietly program::target $(cmk.arg)

io.quiet.stderr.sh:
	@# `io.quiet.stderr` for the shell text in `cmd`.
	$(cmk.run) flux::quiet_shell

#: TARGET
io.force/%:
	@# Runs a target with `force=1`: `io.force/T`.
	$(cmk.run) flux::force $(cmk.arg)

#: TEXT,TARGET
io.with.color/%:
	@# Runs a target, painting its stderr on a terminal: `io.with.color/COLOUR,T`.
	@# The colour is the name of a style, such as `red` or `dim_cyan`.
	$(cmk.run) flux::paint $(cmk.arg) $(call cmk.quote,$(foreach cmk.colours,yes,$($(firstword $(subst $(cmk.comma), ,$(cmk.stem))))))
