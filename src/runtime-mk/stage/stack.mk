io.stack/%:
	@# Prints the stack in a file as a JSON array, oldest first: `io.stack/FILE`.
	@# A missing file is an empty stack.
	$(cmk.run) stack::print $(cmk.arg)

io.stack.push/%:
	@# Pushes the JSON on stdin onto the stack in a file: `io.stack.push/FILE`.
	@# Several values become several entries. Bad JSON is refused, and the stack stays as it was.
	@# Any number of processes and containers may push and pop at once.
	$(cmk.run) stack::push $(cmk.arg)

io.stack.pop/%:
	@# Removes the newest entry from the stack in a file and prints it, or `null`: `io.stack.pop/FILE`.
	$(cmk.run) stack::pop $(cmk.arg)
