#: TARGET,TARGET,TARGET
flux.try.except.finally/%:
	@# Runs `T`, then `E` if it failed, then always `F`: `flux.try.except.finally/T,E,F`.
	@# A successful `E` clears the failure; a failing `E` or `F` fails. A signal skips `E` but not `F`.
	$(cmk.run) flux::try flux.try.except.finally/T,E,F $(cmk.arg) body rescue final

#: TARGET,TARGET
flux.try.except/%:
	@# Runs `T`, then `E` if it failed: `flux.try.except/T,E`.
	@# A successful `E` clears the failure.
	$(cmk.run) flux::try flux.try.except/T,E $(cmk.arg) body rescue

#: TARGET,TARGET
flux.try.finally/%:
	@# Runs `T`, then always `F`, also after a signal: `flux.try.finally/T,F`.
	@# It fails if either does.
	$(cmk.run) flux::try flux.try.finally/T,F $(cmk.arg) body final

#: TARGET,CONTEXT,TEXT
flux.context_manager/% flux.with.ctx/%:
	@# Runs `NS.enter`, `T`, and then always `NS.exit`: `flux.context_manager/T,NS[,ARG]`.
	@# With `ARG`, they are `NS.enter/ARG` and `NS.exit/ARG`. If entering fails, nothing else runs.
	$(cmk.run) flux::with_context $(cmk.arg)

#: TARGET
flux.finally/% flux.always/%:
	@# Runs a target when this make ends, however it does: `flux.finally/T`.
	@# The supervisor waits for it and reports its failure. Plain make cannot: there `T` starts just
	@# after make has exited. `flux.try.finally` waits everywhere.
	$(cmk.run) flux::finally $(cmk.arg)
