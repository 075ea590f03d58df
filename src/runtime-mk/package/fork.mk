mk.fork.guest:
	@# Prints a copy of the runtime that holds the Makefile on stdin, in place of any that it held.
	$(cmk.run) fork::print guest -

mk.fork.guest/%:
	@# Prints a copy of the runtime that holds a Makefile or a compiled CMK program: `mk.fork.guest/FILE`.
	$(cmk.run) fork::print guest $(cmk.arg)

mk.fork.services:
	@# Prints a copy of the runtime that holds and imports the compose file on stdin, as the define `SERVICES`.
	$(cmk.run) fork::print services -

mk.fork.services/%:
	@# `mk.fork.services` from a file: `mk.fork.services/FILE`.
	$(cmk.run) fork::print services $(cmk.arg)

mk.fork.payload:
	@# Prints a copy of the runtime that holds the text on stdin, as the define `PAYLOAD`.
	$(cmk.run) fork::print payload -

mk.fork.payload/%:
	@# `mk.fork.payload` from a file: `mk.fork.payload/FILE`.
	$(cmk.run) fork::print payload $(cmk.arg)

mk.fork/%:
	@# Prints a copy of the runtime that holds a Makefile and a compose file: `mk.fork/MAKEFILE,COMPOSE_FILE`.
	@# With `bin`, it is written to that file, as an executable.
	$(cmk.run) fork::whole $(cmk.arg)
