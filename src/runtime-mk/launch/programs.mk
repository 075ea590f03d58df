mk.kernel:
	@# Runs the targets that stdin names, as if they were on the command line.
	$(cmk.run) launch::kernel

mk.run/%:
	@# Runs the default goal of another Makefile or CMK program: `mk.run/FILE`.
	$(cmk.run) launch::run $(cmk.arg)

mk.reconn/%:
	@# Shows what the default goal of another Makefile or CMK program would run, and runs none of it: `mk.reconn/FILE`.
	CMK_SUPERVISOR=0 $(cmk.call) launch::run $(cmk.arg) --dry-run

mk.validate:
	@# Fails, with make's message, unless the Makefile on stdin loads. It runs no recipe.
	$(cmk.run) launch::validate_stdin

mk.validate/%:
	@# Fails, with make's message, unless a Makefile or CMK program loads: `mk.validate/FILE`.
	$(cmk.run) launch::validate $(cmk.arg)

mk.select mk.select.local:
	@# Shows a menu of the program's own targets, and runs the one that is chosen.
	$(cmk.run) launch::select

mk.select/%:
	@# `mk.select` for another Makefile or CMK program: `mk.select/FILE`.
	$(cmk.run) launch::select $(cmk.arg)

mk.compile mk.compiler: .macro
	@# Compiles the CMK on stdin to a Makefile that includes `compose.mk`. Needs `cmk`.
	$(cmk.run) launch::compile include -

mk.compile/% mk.compiler/%:
	@# Compiles a CMK program to a Makefile that includes `compose.mk`: `mk.compile/FILE`. Needs `cmk`.
	$(cmk.run) launch::compile include $(cmk.arg)

mk.compile! mk.compiler!:
	@# Compiles the CMK on stdin to a Makefile that holds the runtime. Needs `cmk`.
	$(cmk.run) launch::compile bundle -

mk.targets/% mk.parse.shallow/% mk.parse.targets/%:
	@# Lists the targets of another Makefile or CMK program: `mk.targets/FILE`.
	$(cmk.run) launch::ask $(cmk.arg) reflect::targets

mk.targets.simple/%:
	@# Lists another program's targets that take no argument: `mk.targets.simple/FILE`.
	$(cmk.run) launch::ask $(cmk.arg) reflect::simple_targets

mk.parse/%:
	@# `mk.parse` for another Makefile or CMK program: `mk.parse/FILE`.
	$(cmk.run) launch::ask $(cmk.arg) reflect::parse
