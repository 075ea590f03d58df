cmk.reflect:
	@# Prints what make's database does not tell, for reflect.rules.awk.
	$(info <cmk>providers $(cmk.providers))$(info <cmk>services $(cmk.services))
	$(info <cmk>staged $(cmk.staged.folder))$(info <cmk>files $(MAKEFILE_LIST))

mk.targets mk.targets.local mk.parse.local:
	@# Lists the program's own targets, sorted, without those that start with a dot.
	@# A target that takes an argument ends in `/%`.
	$(cmk.run) reflect::targets

mk.targets.filter/%:
	@# Lists the program's own targets that start with a prefix: `mk.targets.filter/PREFIX`.
	$(cmk.run) reflect::targets $(cmk.arg)

mk.namespace.filter/%:
	@# Lists all targets that start with a prefix, imported ones and the runtime's too: `mk.namespace.filter/PREFIX`.
	$(cmk.run) reflect::all_targets $(cmk.arg)
