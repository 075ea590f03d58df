#: TEXT
flux.stage.enter/% flux.stage/% stage/%:
	@# Starts a stage: draws a banner, sets `FLUX_STAGE`, and notes the time on its stack: `flux.stage.enter/S`.
	@# The stack is the JSON array in `.flux.stage.S`. `banner_target` (`io.draw.banner`) gets the name as `label`.
	$(cmk.stage.enter)$(cmk.run) stage::enter $(cmk.arg)

#: TEXT
flux.stage.exit/%:
	@# Ends a stage: prints its stack and removes it: `flux.stage.exit/S`.
	$(cmk.stage.exit)$(cmk.run) stage::on stack::take $(cmk.arg)

#: TEXT/TARGET,...
flux.stage.wrap/% flux.stage.wrap:
	@# Enters a stage, runs targets in order, and exits it: `flux.stage.wrap/S/A,B`.
	@# After a failure the stack stays, to be looked at. Without an argument, it reads `stage` and `target`.
	$(cmk.run) stage::wrap $(cmk.arg)

flux.stage:
	@# Prints the name of the current stage, or an empty line.
	printf '%s\n' $(cmk.stage)

#: TEXT
flux.stage.push flux.stage.push/%:
	@# Pushes the JSON on stdin onto the stack of a stage, or of the current one: `flux.stage.push[/S]`.
	@# Several values become several entries. Bad JSON is refused, and the stack stays as it was.
	@# Any number of processes and containers may push and pop at once.
	$(cmk.run) stage::on stack::push $(cmk.stage)

#: TEXT
flux.stage.pop/%:
	@# Removes the newest entry from a stage's stack and prints it, or `null`: `flux.stage.pop/S`.
	$(cmk.run) stage::on stack::pop $(cmk.arg)

#: TEXT
flux.stage.stack flux.stage.stack/%:
	@# Prints the stack of a stage, or of the current one, oldest first: `flux.stage.stack[/S]`.
	$(cmk.run) stage::on stack::print $(cmk.stage)

## Prints a stage's stack as the target does: `${flux.stage.stack}[/S]` or `$(call flux.stage.stack, S)`.
flux.stage.stack = $(cmk.stage.tool) stage::print_stack$(cmk.operand)

#: TEXT
flux.stage.file/%:
	@# Prints the name of the file that holds a stage's stack: `flux.stage.file/S`.
	$(cmk.run) stage::on echo $(cmk.arg)

## Prints the name of a stage's file, or the current one's: `${flux.stage.file}[/S]` or `$(call flux.stage.file, S)`.
flux.stage.file = $(cmk.stage.tool) stage::print_file$(cmk.operand)

#: TEXT
flux.stage.clean flux.stage.clean/%:
	@# Removes the stack of a stage, or of all stages: `flux.stage.clean[/S]`.
	$(cmk.run) stage::clean $(cmk.arg)

## The current stage. `flux.stage.enter` sets and exports it, and `flux.stage.exit` restores the one before.
FLUX_STAGE ?=

cmk.stage = $(call cmk.quote,$(or $(cmk.stem),$(value FLUX_STAGE)))
cmk.stage.tool = $(if $(value FLUX_STAGE),FLUX_STAGE=$(call cmk.quote,$(value FLUX_STAGE)) )$(cmk.tool)
cmk.stage.outer = cmk.stage.outer.$(call cmk.pack,$(cmk.stem))
cmk.stage.enter = $(eval $$(cmk.stage.outer) := $$(value FLUX_STAGE))$(eval override export FLUX_STAGE := $$(cmk.stem))
cmk.stage.exit = $(if $(call cmk.starts,$(cmk.stem)/,$(value FLUX_STAGE)/),$(eval override export FLUX_STAGE := $$($$(cmk.stage.outer))))
