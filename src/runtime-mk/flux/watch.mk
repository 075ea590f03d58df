#: TARGET
flux.watchdog/%:
	@# Runs a target, and again whenever files change: `flux.watchdog/T`.
	@# It looks under `path` (the working directory) every `interval` seconds (1), and goes on after a failure.
	@# With `restart=1`, a change ends the target if it is still running, as a server is.
	$(cmk.run) watch::target $(cmk.arg)

io.inotify io.inotify/%:
	@# `flux.watchdog` for the shell text in `cmd`: `io.inotify[/PATH]`.
	@# Without an argument, it watches `path`.
	$(cmk.run) watch::shell $(cmk.arg)
