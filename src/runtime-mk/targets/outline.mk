# What the program's text says about its rules, since make has no function that tells. Only the choices
# in last-resort.mk and default-goal.mk rest on this, and only once the whole program has been read.

# A bundle is the runtime followed by a program. Otherwise the runtime's own file says nothing of interest.
cmk.outline.text = $(or $(cmk.staged.text),$(cmk.outline.top))$(cmk.outline.others)
cmk.outline.top = $(subst $(if $(call cmk.after,$(CMK_SRC),$(MAKEFILE)),,$(value cmk.shell)),,$(call cmk.read,$(MAKEFILE)))
cmk.outline.others = $(foreach path,$(cmk.outline.files),$(cmk.outline.read))
cmk.outline.files = $(filter-out $(MAKEFILE) $(CMK_SRC) $(cmk.staged.names),$(cmk.files))
cmk.outline.read = $(cmk.newline)$(if $(wildcard $(path)/.),,$(file <$(path)))$(cmk.newline)

# One word a logical line. Where a recipe may follow, the line gets a `;`.
cmk.outline.lines = $(filter-out <cmk.t>% $(cmk.hash)%,$(subst <cmk.n>, ,$(call cmk.outline.mark,$(call cmk.pack,$(subst $(cmk.continued), ,$(cmk.outline.text))))))
cmk.outline.mark = $(subst <cmk.n>if,;<cmk.n>if,$(subst <cmk.n>$(cmk.hash),;<cmk.n>$(cmk.hash),$(subst <cmk.n><cmk.t>,;<cmk.n><cmk.t>,$(subst <cmk.n><cmk.n>,<cmk.n>,$1))))

# (LINES): the words before a colon; of those, the ones that have a recipe; the names declared phony.
cmk.outline.targets = $(call cmk.unpack,$(foreach line,$1,$(if $(findstring :,$(line)),$(firstword $(subst :, ,$(line))))))
cmk.outline.with_recipe = $(call cmk.outline.targets,$(foreach line,$1,$(if $(findstring ;,$(line)),$(line))))
cmk.outline.phony = $(subst :, ,$(call cmk.unpack,$(subst ;,,$(filter .PHONY%,$1))))
