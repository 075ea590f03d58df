# Any makefile that holds or includes the runtime can be the interpreter in a program's shebang.

## The path of the file that interprets this program, or else of the runtime.
__interpreter__ := $(or $(value CMK_INTERPRETER),$(CMK_SRC))

mk.interpret!:
	@# Runs a CMK program, which then has this makefile's targets and macros: `mk.interpret! FILE [ARG]...`. Needs `cmk`.
	@# It is meant for a shebang: `#!/usr/bin/env -S ./lib.mk mk.interpret!`.
	+$(cmk.cli.rest) interpreter::from_recipe compile $(call cmk.quote,$(__file__))

mk.interpret mk.interpret/%:
	@# `mk.interpret!` for a plain Makefile, which is not compiled: `mk.interpret FILE [ARG]...`.
	+$(cmk.cli.rest) interpreter::from_recipe read $(call cmk.quote,$(cmk.interpreter.makefile)) $(if $(cmk.stem),$(cmk.arg))

cmk.interpreter.makefile = $(if $(cmk.staged.folder),$(MAKEFILE),$(__file__))
