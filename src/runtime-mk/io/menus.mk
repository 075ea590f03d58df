## Shows a menu of `choices` under `header`, and exports the answer as `chosen`: `${io.get.choice} && echo $$chosen`.
## The choices are lines or, if there is one line, its words. On a terminal the menu is gum or fzf, if installed.
## Otherwise it is a numbered list on stderr, and a line of stdin answers with a number or a choice.
io.get.choice = $(cmk.here) menu::export_choice

io.gum.choose/% io.gum.choice/%:
	@# Shows a menu and prints the answer: `io.gum.choose/A,B`.
	@# See `io.get.choice` for how it is answered. `header` is the question.
	$(cmk.run) menu::choose_field $(cmk.arg)

#: TARGET,PATTERN
io.selector/%:
	@# Shows a menu of what a target prints, and runs `T/<answer>`: `io.selector/LIST_TARGET,T`.
	@# See `io.get.choice` for the choices and the answer. `header` is the question.
	$(cmk.run) menu::select_from_target $(cmk.arg)

## The target as a macro: `${io.selector}/LIST_TARGET,T` or `$(call io.selector, LIST_TARGET, T)`.
io.selector = $(cmk.call) menu::select_from_target$(cmk.operand)

#: PATTERN
flux.select.file/%:
	@# Shows a menu of files, and runs `T/<file>`: `flux.select.file/T`.
	@# They are those in `dir`, by default this one, that match the glob `pattern`. `header` is the question.
	$(cmk.run) menu::select_file $(cmk.arg)
