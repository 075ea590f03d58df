io.stack/%:
	@# Prints the stack in a file as a JSON array, oldest first: `io.stack/FILE`.
	@# A missing file is an empty stack.
	$(cmk.run) stack::print $(cmk.arg)

## Prints a stack as the target does: `${io.stack}/FILE` or `$(call io.stack, FILE)`.
io.stack = $(cmk.tool) stack::print$(cmk.operand)

io.stack.push/%:
	@# Pushes the JSON on stdin onto the stack in a file: `io.stack.push/FILE`.
	@# Several values become several entries. Bad JSON is refused, and the stack stays as it was.
	@# Any number of processes and containers may push and pop at once.
	$(cmk.run) stack::push $(cmk.arg)

io.stack.pop/%:
	@# Removes the newest entry from the stack in a file and prints it, or `null`: `io.stack.pop/FILE`.
	$(cmk.run) stack::pop $(cmk.arg)

## Pops a stack as the target does: `${io.stack.pop}/FILE` or `$(call io.stack.pop, FILE)`.
io.stack.pop = $(cmk.tool) stack::pop$(cmk.operand)
