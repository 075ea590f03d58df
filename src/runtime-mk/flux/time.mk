#: TARGET
flux.timer/%:
	@# Runs a target and logs how long it took: `flux.timer/T`.
	@# `label` replaces the words before the time.
	$(cmk.run) flux::timer $(cmk.arg)

#: TEXT/TARGET
flux.timeout/%:
	@# Runs a target for at most so long: `flux.timeout/SECONDS/T`.
	@# Running out of time ends it and its children, and counts as success. An earlier failure is a failure.
	$(cmk.run) flux::timeout $(cmk.arg)

flux.timeout.sh:
	@# `flux.timeout` for the shell text in `cmd`, with `timeout` seconds (5).
	$(cmk.run) flux::timeout_shell

#: TEXT/TARGET
flux.apply.later/% flux.delay/%:
	@# Returns at once, and runs a target in the background after a delay: `flux.apply.later/SECONDS/T`.
	@# Its failure is shown, but comes too late to fail this run.
	$(cmk.run) flux::later $(cmk.arg)

#: TEXT
flux.apply.later.sh/%:
	@# `flux.apply.later` for the shell text in `cmd`: `flux.apply.later.sh/SECONDS`.
	$(cmk.run) flux::later_shell $(cmk.arg)
