io.env io.env/% io.env.filter.prefix io.env.filter.prefix/%:
	@# Prints the environment as sorted `NAME=value`, without what looks like a secret: `io.env[/PREFIX,…]`.
	$(cmk.run) environment::print $(cmk.arg)

## Prints the environment as the target does: `${io.env}[/PREFIX,…]` or `$(call io.env, PREFIX)`.
io.env = $(cmk.tool) environment::print$(cmk.operand)
io.env.filter.prefix = $(io.env)

io.env.json/%:
	@# Prints what `io.env` does as a JSON object: `io.env.json/PREFIX,…`.
	$(cmk.run) environment::json $(cmk.arg)

io.env.log io.env.log/%:
	@# Logs what `io.env` prints: `io.env.log[/PREFIX,…]`.
	$(cmk.run) environment::log $(cmk.arg)

## Logs what `io.env` prints, and takes the same arguments.
io.env.log = $(cmk.tool) environment::log$(cmk.operand)

io.envp io.envp/% io.env.pretty io.env.pretty/%:
	@# Shows what `io.env` prints on stderr, highlighted: `io.envp[/PREFIX,…]`.
	$(cmk.run) environment::show $(cmk.arg)

## Shows what `io.env` prints on stderr, highlighted, and takes the same arguments.
io.envp = $(cmk.tool) environment::show$(cmk.operand)
io.env.pretty = $(io.envp)

## Runs a command with only the variables that find programs, the terminal and Docker: `${io.shell.isolated} COMMAND`.
io.shell.isolated = $(cmk.tool) environment::isolate
