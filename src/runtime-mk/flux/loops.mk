#: TEXT/TARGET
flux.retry/%:
	@# Tries a target up to N times, until it succeeds: `flux.retry/N/T`.
	@# It waits `interval` seconds between tries, by default `FLUX_POLL_DELTA`.
	$(cmk.run) flux::retry $(cmk.arg) $(call cmk.quote,$(FLUX_POLL_DELTA))

## The seconds that `flux.retry` waits between tries, unless `interval` is set.
FLUX_POLL_DELTA ?= 5

#: TEXT/TARGET
flux.loop/%:
	@# Runs a target N times, dropping its stdout and stopping at a failure: `flux.loop/N/T`.
	@# It waits `interval` seconds (1) between runs.
	$(cmk.run) flux::repeat $(cmk.arg)

#: TARGET
flux.loop.until/%:
	@# Runs a target until it succeeds: `flux.loop.until/T`.
	@# It waits `interval` seconds (1) between runs.
	$(cmk.run) flux::until $(cmk.arg)

#: TARGET
flux.loopf/%:
	@# Runs a target for ever, whether it fails or not: `flux.loopf/T`.
	@# It waits `interval` seconds (1) between runs.
	$(cmk.run) flux::forever flux::round $(cmk.arg)

#: TARGET
flux.loopf.quiet/% flux.loopf.quiet.quiet/%:
	@# `flux.loopf`, showing the stderr of failed runs only: `flux.loopf.quiet/T`.
	$(cmk.run) flux::forever flux::quietly flux::round $(cmk.arg)

#: TARGET
flux.loop.watch/%:
	@# `flux.loopf`, with each run's output replacing the last on a terminal: `flux.loop.watch/T`.
	$(cmk.run) flux::forever flux::redraw $(cmk.arg)
