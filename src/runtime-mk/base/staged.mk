# A program that `cmk exec` compiled. Its units lie in cmk.staged.folder, each under its source's path with a
# space in front. make shows an included file by the name that it was asked for, so finding the units through
# -I makes its messages name the sources, and the space keeps it from opening those instead.

cmk.staged.folder ?=
cmk.staged.file :=

cmk.staged.options = $(if $(cmk.staged.folder),-I $(call cmk.word,$(cmk.staged.folder)) -f $(call cmk.word,$(MAKEFILE)))

# With no -I, or with that of an outer program first, a unit is read by its full path.
cmk.staged.prefix = $(if $(filter $(cmk.staged.folder)/text,$(cmk.staged.searched)),,$(cmk.staged.folder)/)
cmk.staged.searched = $(firstword $(wildcard $(addsuffix /text,$(.INCLUDE_DIRS))))

# (INDEX): reads that unit.
cmk.include.unit = $(eval $(value cmk.read_unit))
define cmk.read_unit
cmk.staged.names += $(cmk.unit.$1)
include $(subst $(cmk.space),\ ,$(cmk.staged.prefix)$(cmk.unit.$1))
endef
cmk.staged.names :=

# All units again, in one file whose name has no space for cmk.read to trip on.
cmk.staged.text = $(if $(cmk.staged.folder),$(cmk.newline)$(call cmk.read,$(cmk.staged.folder)/text))

# Programs look for their own path in MAKEFILE_LIST, so it should name the sources and not the cache.
cmk.include.program = $(eval MAKEFILE_LIST := $$(strip $$(cmk.unit.0)))$(call cmk.include.unit,0)$(eval MAKEFILE_LIST := $$(cmk.staged.sources))
cmk.staged.sources = $(strip $(subst $(cmk.staged.folder)/ ,,$(call cmk.after,$(strip $(cmk.unit.0)) ,$(MAKEFILE_LIST))))
