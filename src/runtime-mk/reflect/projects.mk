# What a program asks of its sub-projects. They answer on descriptor 9, apart from whatever they print while they load.

cmk.project.entries:
	@# Prints the program's entries.
	$(cmk.run) reflect::entries >&9

cmk.project.has/%:
	@# Prints `yes` if the program has a rule for that name.
	$(cmk.run) reflect::tell_rule $(cmk.arg) >&9
