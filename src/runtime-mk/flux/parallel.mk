#: TARGET,...
flux.mux/% flux.join/% flux.mux flux.join:
	@# Runs targets all at once, waits for all, and fails if any fails: `flux.mux/A,B`.
	@# Without an argument, the list is `targets`. They get no stdin.
	$(cmk.run) flux::mux $(cmk.arg)

#: TARGET,...
flux.parallel/%:
	@# `flux.mux`, with at most `jobs` targets at a time: `flux.parallel/A,B`.
	$(cmk.run) flux::parallel $(cmk.arg)

#: TARGET,...
flux.pipe.fork/% flux.split/% flux.pipe.fork flux.split:
	@# Copies stdin to targets, all at once, and to stdout, like `tee`: `flux.pipe.fork/A,B`.
	@# It waits for all and fails if any fails. Without an argument, the list is `targets`.
	$(cmk.run) flux::fork $(cmk.arg)

## The target as a macro: `${flux.pipe.fork}[/A,B]` or `$(call flux.pipe.fork, A, B)`.
flux.pipe.fork = $(cmk.call) flux::fork$(cmk.operand)

flux.sh.tee:
	@# `flux.pipe.fork` for the comma-separated shell commands in `cmds`.
	$(cmk.run) flux::fork_shell
