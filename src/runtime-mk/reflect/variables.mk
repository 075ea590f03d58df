mk.get/%:
	@# Prints the value of a make variable: `mk.get/NAME`.
	$(info $($(cmk.stem)))

mk.set/%:
	@# Sets a make variable for the targets that follow on the command line: `mk.set/NAME/VALUE`.
	$(if $(call cmk.starts,$(cmk.set.name)/,$(cmk.stem)),,$(error $@ has no value: write mk.set/NAME/VALUE))
	$(eval override $$(cmk.set.name) := $$(call cmk.after,$$(cmk.set.name)/,$$(cmk.stem)))$(call cmk.carry,$(cmk.goal))

cmk.set.name = $(firstword $(subst /, ,$(cmk.stem)))

mk.ifdef/%:
	@# Succeeds if a make variable is defined, even as empty: `mk.ifdef/NAME`.
	$(if $(call cmk.defined,$(cmk.stem)),,exit 1)

mk.ifndef/%:
	@# Succeeds unless a make variable is defined: `mk.ifndef/NAME`.
	$(if $(call cmk.defined,$(cmk.stem)),exit 1)

## `$(call mk.ifdef, NAME)` and `${mk.ifdef}/NAME` are the target as a command. `${mk.ifdef}` alone tests `$*`.
mk.ifdef = $(call cmk.test_variable,mk.ifdef,$(if $(filter mk.ifdef,$(value 0)),$(strip $(value 1))))
mk.ifndef = $(call cmk.test_variable,mk.ifndef,$(if $(filter mk.ifndef,$(value 0)),$(strip $(value 1))))

# (TARGET, NAME)
cmk.test_variable = $(if $2,test $(if $(filter mk.ifdef,$1),-n,-z) '$(call cmk.defined,$2)',CMK_VARIABLE=$(call cmk.quote,$(value *)) $(cmk.call) reflect::test_variable/$1)

## `$(call mk.declare, MACRO)` calls that macro, with any further arguments. One that is not defined is an error.
mk.declare = $(if $(call cmk.defined,$(strip $1)),$(call $1,$(value 2),$(value 3),$(value 4),$(value 5)),$(error mk.declare: there is no macro '$(strip $1)'))

mk.vars: .macro
	@# Lists the names of make's variables, sorted.
	$(call cmk.list_variables,)

mk.vars.filter/%:
	@# Lists the names of make's variables that start with a prefix: `mk.vars.filter/PREFIX`.
	$(call cmk.list_variables,$(cmk.stem))

# (PREFIX)
cmk.list_variables = $(foreach cmk.name,$(sort $(filter-out cmk.%,$(filter $(subst %,\%,$1)%,$(.VARIABLES)))),$(cmk.list_variable))
cmk.list_variable = $(if $(filter automatic,$(origin $(cmk.name))),,$(info $(cmk.name)))

mk.stat:
	@# Prints the versions of make, bash and the runtime as JSON.
	$(cmk.run) reflect::versions $(MAKE_VERSION) $(cmk.version)

mk.clean:
	@# Removes `.cmk/cache`, except for what a running program is using.
	$(cmk.run) reflect::clean
