cmk.reflect:
	@# Prints what make's database does not tell, for reflect.rules.awk.
	$(info <cmk>providers $(cmk.providers))$(info <cmk>services $(cmk.services))
	$(info <cmk>staged $(cmk.staged.folder))$(info <cmk>units $(if $(cmk.staged.folder),$(cmk.staged.units)))$(info <cmk>files $(MAKEFILE_LIST))
	$(foreach cmk.provider,$(filter %.image %.script,$(cmk.providers)),$(info <cmk>input $(cmk.imported_file)))
	$(foreach cmk.provider,$(filter %.code %.script,$(cmk.providers)),$(info <cmk>context $(cmk.provider) $(strip $(cmk.context))))

# The file that an image or a script was imported from, if any. Their contexts start with `file` then.
cmk.imported_file = $(if $(filter file,$(firstword $(cmk.context))),$(cmk.imported_file$(suffix $(cmk.provider))))
cmk.imported_file.image = $(call cmk.unpack,$(word 2,$(call cmk.words,$(cmk.context))))
cmk.imported_file.script = $(call cmk.kwarg,$(cmk.context),file,)
cmk.file_argument = $(call cmk.kwarg,$(cmk.args),file,)

mk.targets mk.targets.local mk.parse.local mk.parse.targets: .macro
	@# Lists the program's own targets, sorted, without those that start with a dot.
	@# Targets from includes and `$(eval)` count, and so do code objects and images.
	@# One that takes an argument ends in `/%`.
	$(cmk.run) reflect::targets

mk.targets.filter/%:
	@# Lists the program's own targets that start with a prefix: `mk.targets.filter/PREFIX`.
	$(cmk.run) reflect::targets $(cmk.arg)

mk.targets.parametric:
	@# Lists the program's own targets that take an argument, without their `/%`.
	$(cmk.run) reflect::parametric_targets

mk.targets.filter.parametric/%:
	@# Lists those of `mk.targets.parametric` that start with a prefix: `mk.targets.filter.parametric/PREFIX`.
	$(cmk.run) reflect::parametric_targets $(cmk.arg)

mk.namespace.filter/%:
	@# Lists all targets that start with a prefix, imported ones and the runtime's too: `mk.namespace.filter/PREFIX`.
	$(cmk.run) reflect::all_targets $(cmk.arg)

mk.namespace.list help.namespaces:
	@# Lists the namespaces of all targets: their names up to the first dot or slash.
	$(cmk.run) reflect::namespaces

docker.help flux.help io.help mk.help stream.help tux.help:
	@# Lists the targets of that namespace. `help/NAMESPACE.` shows their docs.
	$(cmk.run) reflect::all_targets $(basename $@).

mk.parse:
	@# Describes the program's own targets as one JSON object, by name.
	@# Each has `file`, `lineno`, `prereqs` (an array), `docs` (an array of lines) and `parametric`.
	$(cmk.run) reflect::parse
