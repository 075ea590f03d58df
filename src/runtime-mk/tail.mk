# The last lines that make reads: they give the program back what the modules replaced.

$(cmk.shell.choose)

# A variable that the program set before it included the runtime stays the program's.
cmk.taken.return.file.simple = $(eval $(cmk.name) := $$(cmk.taken.value.$(cmk.name)))
cmk.taken.return.file.recursive = $(eval define $(cmk.name)$(cmk.newline)$(cmk.taken.value.$(cmk.name))$(cmk.newline)endef)

# One from the environment is a macro to make and keeps its value in recipes. make would export the macro, so the
# recipe's shell is started by one that sets the variable.
cmk.taken.return.environment.recursive = $(cmk.taken.unless_called)$(eval cmk.taken.macro.$(cmk.name) := $$(value $(cmk.name)))
cmk.on_loaded += $(if $(cmk.taken),$(call cmk.taken.pass_on,$(strip $(foreach cmk.name,$(cmk.taken),$(cmk.taken.if_still_macro)))))
cmk.taken.if_still_macro = $(and $(call cmk.defined,cmk.taken.macro.$(cmk.name)),$(call cmk.same,$(value $(cmk.name)),$(cmk.taken.macro.$(cmk.name))),$(cmk.name))
cmk.taken.pass_on = $(if $1,$(eval unexport $1)$(if $(cmk.shell.is_posix),$(eval $(value cmk.taken.wrap_shell))))
define cmk.taken.wrap_shell
export CMK_TAKEN := unset CMK_TAKEN; export $(foreach cmk.name,$1,$(cmk.name)='$(subst ','\'',$(cmk.taken.value.$(cmk.name)))')
cmk.taken.flags := $(.SHELLFLAGS)
override .SHELLFLAGS = -c $(cmk.taken.quote)eval$$IFS"$${CMK_TAKEN-}";exec$$IFS"$$0"$$IFS"$$@"$(cmk.taken.quote) $(SHELL) $(cmk.taken.flags)
endef
# Under .ONESHELL, make before 4.4 splits the flags at spaces and keeps their quotes.
cmk.taken.quote = $(if $(and $(filter 4.2% 4.3%,$(MAKE_VERSION)),$(call cmk.outline.has,one-shell)),,')

# `log` is of use only in a $(call), so `$(log)` can stay the environment's too.
cmk.taken.unless_called = $(if $(filter log,$(cmk.name)),$(eval log = $$(if $$(filter log log.%,$$(value 0)),$(value log),$$(cmk.taken.value.log))))

$(if $(foreach cmk.name,$(cmk.taken),$(if $(call cmk.defined,cmk.taken.return.$(cmk.taken.sort.$(cmk.name))),$(cmk.taken.return.$(cmk.taken.sort.$(cmk.name))))),)
