io.wait io.wait/% io.time.wait io.time.wait/%:
	@# Waits for some seconds, by default one: `io.wait[/SECONDS]`.
	$(cmk.run) io::wait $(cmk.arg)

io.shell:
	@# Starts bash with the program's exported variables. With no terminal, it runs the commands on stdin.
	$(cmk.run) io::shell

io.tail/%:
	@# Follows a file as it grows, creating it if need be: `io.tail/FILE`.
	$(cmk.run) io::tail $(cmk.arg)

io.browser:
	@# Opens `url` in a browser: the one in `BROWSER`, or else the desktop's.
	$(cmk.run) io::browser url "$${url-}"

io.browser/%:
	@# Opens the URL that a make variable holds: `io.browser/VARIABLE`.
	$(cmk.run) io::browser $(cmk.arg) $(call cmk.quote,$(strip $(call cmk.setting,$(cmk.stem))))

io.user_exit:
	@# Waits for Enter, then ends the whole run with success. `label` is the prompt.
	@# Without the supervisor it only waits.
	$(cmk.run) io::user_exit

## Waits for Enter, then ends the whole run with success: `$(call io.user_exit[, PROMPT])`.
io.user_exit = $(cmk.labelled) io::user_exit

io.bash:
	@# Starts bash, as `io.shell` does.
	$(cmk.run) io::shell
