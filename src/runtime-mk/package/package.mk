#: TARGET
mk.pkg/%:
	@# Packs this program into one executable that runs a target: `mk.pkg/TARGET`.
	@# `bin` is the file to write, by default the target's name. `archive` lists more files and folders to hold.
	@# `./BIN -- ARGS` adds arguments, and `./BIN --help` lists its options.
	$(cmk.run) package::of_program $(cmk.arg) $(call cmk.quote,$(__file__))

mk.pkg.root:
	@# Packs this program into one executable that runs its default goal, or the targets after `--`.
	@# `bin` is the file to write, by default the program's name with `.run`. `archive` is as for `mk.pkg`.
	$(cmk.run) package::of_program '' $(call cmk.quote,$(__file__))

mk.self:
	@# Packs any files into one executable that runs a command among them.
	@# `archive` lists the files and folders, `script` is the command as shell text, and `bin` is the file to write.
	@# `label` is what `./BIN --help` calls it.
	$(cmk.run) package::of_files

mk.pkg:
	@# `mk.self` with the runtime added, as `compose.mk`. `archive` may be empty.
	$(cmk.run) package::of_files_and_runtime

cmk.project.sources:
	@# Prints the files that the program reads, for the package of a program that imports it.
	$(cmk.run) contents::list_sources >&9
