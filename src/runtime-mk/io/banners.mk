# For the macros: `label` from the arguments of `$(call)`, or else from the shell, exported there or not.
cmk.labelled = $(if $(cmk.label_given),label="$(strip $(cmk.args))",CMK_SHELL_label=$${label-}) CMK_SHELL_width=$${width-} CMK_SHELL_quiet=$${quiet-} $(cmk.tool)
cmk.label_given = $(and $(filter io.draw.banner io.gum.style io.print.banner io.gum.div io.figlet io.user_exit,$(value 0)),$(strip $(value 1)))

io.draw.banner io.draw.banner/% io.gum.style io.gum.style/%:
	@# Draws a label in a double-lined box, on stderr: `io.draw.banner[/LABEL]`.
	@# `label` defaults to the time, and `width` to the terminal's. `quiet=1` draws nothing.
	$(cmk.run) banner::box $(cmk.arg)

## Draws a box on stderr: `$(call io.draw.banner, LABEL)`, `${io.draw.banner}/LABEL`, or with `label` set.
io.draw.banner = $(cmk.labelled) banner::box
io.gum.style = $(io.draw.banner)

io.print.banner io.print.banner/% io.gum.div io.gum.div/%:
	@# Draws a label in a horizontal rule, on stderr: `io.print.banner[/LABEL]`.
	@# `label` defaults to the time, and `width` to the terminal's. `quiet=1` draws nothing.
	$(cmk.run) banner::rule $(cmk.arg)

## Draws a rule on stderr: `$(call io.print.banner, LABEL)`, `${io.print.banner}/LABEL`, or with `label` set.
io.print.banner = $(cmk.labelled) banner::rule
io.gum.div = $(io.print.banner)

io.figlet io.figlet/%:
	@# Draws a label in large letters, on stderr: `io.figlet[/LABEL]`.
	@# It reads `label` and `width`. Without figlet, or for a label that is not ASCII, it draws a box.
	$(cmk.run) banner::large $(cmk.arg)

## Draws large letters on stderr: `$(call io.figlet, LABEL)`, `${io.figlet}/LABEL`, or with `label` set.
io.figlet = $(cmk.labelled) banner::large

io.gum.spin:
	@# Runs the shell text `cmd` behind a spinner that shows `label`.
	@# What the command writes to the terminal appears when it ends. With no terminal, the label is logged.
	$(cmk.run) spinner::run

## The terminal's width in columns, and that less 6: `COLUMNS`, else the width of stderr's terminal, else 80.
io.terminal.cols = $(shell $(cmk.tool) text::print_columns 0)
io.term.width = $(shell $(cmk.tool) text::print_columns 6)
