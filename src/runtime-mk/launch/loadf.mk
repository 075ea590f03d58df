# `loadf`: a program that only imports a compose file.

loadf compose.loadf:
	@# Imports a compose file and runs the targets that follow, by default a pane of shells: `loadf FILE [TARGET]...`.
	$(cmk.cli.rest) launch::load_compose_file

# The program of `./compose.mk loadf`.
cmk.load_file = $(call compose.import,file="$(value cmk.loadf)")$(eval .DEFAULT_GOAL := cmk.service_shells)

cmk.service_shells:
	@# Opens a pane with a shell for each service.
	$(cmk.run) program::target tux.open.service_shells/$(subst $(cmk.space),$(cmk.comma),$(cmk.services))
