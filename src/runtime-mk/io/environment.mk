io.env io.env/%:
	@# Prints the environment as sorted `NAME=value`, without what looks like a secret: `io.env[/PREFIX,…]`.
	$(cmk.run) environment::print $(cmk.arg)

io.env.json/%:
	@# Prints what `io.env` does as a JSON object: `io.env.json/PREFIX,…`.
	$(cmk.run) environment::json $(cmk.arg)

io.env.log:
	@# Logs what `io.env` prints.
	$(cmk.run) environment::log

io.envp io.envp/%:
	@# Shows what `io.env` prints on stderr, highlighted: `io.envp[/PREFIX,…]`.
	$(cmk.run) environment::show $(cmk.arg)

## Runs a command with only the variables that find programs, the terminal and Docker: `${io.shell.isolated} COMMAND`.
io.shell.isolated = $(cmk.tool) environment::isolate
