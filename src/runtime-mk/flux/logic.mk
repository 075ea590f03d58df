flux.ok flux.noop:
	@# Does nothing, and succeeds.
	true

flux.fail:
	@# Does nothing, and fails.
	false

flux.NIY:
	@# Fails with "not implemented yet": a placeholder.
	$(cmk.run) cmk::fail 'not implemented yet'

#: TEXT
flux.echo/%:
	@# Prints its argument: `flux.echo/TEXT`.
	printf '%s\n' $(cmk.arg)

#: TARGET
flux.negate/%:
	@# Fails if a target succeeds, and succeeds if it fails: `flux.negate/T`.
	$(cmk.run) flux::negate $(cmk.arg)

#: CALLABLE,TEXT
flux.apply/%:
	@# Runs `T`, or `T/ARG`: `flux.apply/T[,ARG]`.
	$(cmk.run) flux::apply $(cmk.arg)

#: TARGET,...
flux.and/% flux.all/%:
	@# Runs targets in order, stopping at the first failure: `flux.and/A,B`.
	@# Unlike prerequisites, they keep their order under `make -j`, and a repeated one runs again.
	$(cmk.run) flux::and , $(cmk.arg)

#: TARGET:...
flux.wrap/%:
	@# `flux.and` with colons, for targets that hold commas: `flux.wrap/A:B`.
	$(cmk.run) flux::and : $(cmk.arg)

#: TARGET,...
flux.or/% flux.any/%:
	@# Runs targets in order, stopping at the first success: `flux.or/A,B`.
	@# It fails if all of them do.
	$(cmk.run) flux::or $(cmk.arg)

#: TARGET,TARGET
flux.if.then/%:
	@# Runs a target if a test succeeds: `flux.if.then/IF,THEN`.
	@# A false test is not a failure.
	$(cmk.run) flux::branch flux.if.then/IF,THEN $(cmk.arg) condition on_true

#: TARGET,TARGET,TARGET
flux.if.then.else/%:
	@# Runs one of two targets, as a test succeeds or fails: `flux.if.then.else/IF,THEN,ELSE`.
	$(cmk.run) flux::branch flux.if.then.else/IF,THEN,ELSE $(cmk.arg) condition on_true on_false

#: TARGET,TARGET
flux.do.when/%:
	@# `flux.if.then` with the test last, where it may hold commas: `flux.do.when/THEN,IF`.
	$(cmk.run) flux::branch flux.do.when/THEN,IF $(cmk.arg) on_true condition

#: TARGET,TARGET
flux.do.unless/%:
	@# Runs a target if a test fails: `flux.do.unless/THEN,IF`.
	$(cmk.run) flux::branch flux.do.unless/THEN,IF $(cmk.arg) on_false condition

## `$(call __flux.partial__, NEW, T, ARG)` defines the target `NEW/%` as `T/ARG,%`.
__flux.partial__ = $(foreach cmk.new,$1,$(eval cmk.partial.$(cmk.new) := $$(cmk.partial))$(eval $(cmk.partial.rule)))

cmk.partial = $(strip $2)/$(strip $(call cmk.after,$1$(cmk.comma)$2$(cmk.comma),$(cmk.args)))
cmk.partial.rule = $(cmk.new)/%: .cmk.always ; $$(cmk.run) program::target $$(call cmk.quote,$$(cmk.partial.$(cmk.new))$$(cmk.comma)$$*)
