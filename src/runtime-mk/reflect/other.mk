mk.kernel:
	@# Runs the targets that stdin names, as if they were on the command line.
	$(cmk.run) other::kernel

mk.run/%:
	@# Runs the default goal of another Makefile or CMK program: `mk.run/FILE`.
	$(cmk.run) other::run $(cmk.arg)

mk.reconn/%:
	@# Shows what the default goal of another Makefile or CMK program would run, and runs none of it: `mk.reconn/FILE`.
	$(cmk.run) other::run $(cmk.arg) --dry-run

loadf compose.loadf:
	@# Imports a compose file and runs the targets that follow, by default a pane of shells: `loadf FILE [TARGET]...`.
	$(cmk.cli.rest) other::load_compose_file

mk.validate:
	@# Fails, with make's message, unless the Makefile on stdin loads. It runs no recipe.
	$(cmk.run) other::validate_stdin

mk.validate/%:
	@# Fails, with make's message, unless a Makefile or CMK program loads: `mk.validate/FILE`.
	$(cmk.run) other::validate $(cmk.arg)

mk.select mk.select.local:
	@# Shows a menu of the program's own targets, and runs the one that is chosen.
	$(cmk.run) other::select

mk.select/%:
	@# `mk.select` for another Makefile or CMK program: `mk.select/FILE`.
	$(cmk.run) other::select $(cmk.arg)

mk.compile mk.compiler: .macro
	@# Compiles the CMK on stdin to a Makefile that includes `compose.mk`. Needs `cmk`.
	$(cmk.run) other::compile include -

mk.compile/% mk.compiler/%:
	@# Compiles a CMK program to a Makefile that includes `compose.mk`: `mk.compile/FILE`. Needs `cmk`.
	$(cmk.run) other::compile include $(cmk.arg)

mk.compile! mk.compiler!:
	@# Compiles the CMK on stdin to a Makefile that holds the runtime. Needs `cmk`.
	$(cmk.run) other::compile bundle -
