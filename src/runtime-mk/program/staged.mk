# A program that `cmk exec` compiled; src/transpile/layout.ts is the other half of this.
#
# make shows an included file by the name that it was asked for. So each compiled unit lies under its source's
# path with a space in front, and is found through -I: make's messages then name the source, and the space keeps
# it from opening that instead. make looks for every missing include in the same folder, which therefore holds
# nothing else, and lies so deep that `-include ../x` finds nothing either.

cmk.staged.folder ?=
cmk.staged.file :=
cmk.staged.before :=
cmk.staged.names :=
cmk.staged.units = $(cmk.staged.folder)/units/1/2/3/4/5/6/7

cmk.staged.options = $(if $(cmk.staged.folder),-I $(call cmk.word,$(cmk.staged.units)) -f $(call cmk.word,$(MAKEFILE)))

# (INDEX): reads that unit.
cmk.include.unit = $(eval $(value cmk.staged.read_unit))
define cmk.staged.read_unit
cmk.staged.names += $(cmk.unit.$1)
include $(subst $(cmk.space),\ ,$(call cmk.staged.reach,$(cmk.unit.$1)))
endef

# (NAME): the unit's full path wherever the name alone would find something else, or nothing.
cmk.staged.reach = $(if $(or $(cmk.if_file),$(cmk.staged.is_not_searched_first)),$(cmk.staged.units)/)$1
cmk.staged.is_not_searched_first = $(filter-out $(cmk.staged.units),$(firstword $(filter %/units/1/2/3/4/5/6/7,$(.INCLUDE_DIRS)) none))

# Programs look for their own path in MAKEFILE_LIST, so it should name the sources and not the cache.
cmk.include.program = $(eval $(value cmk.staged.read_program))
define cmk.staged.read_program
MAKEFILE_LIST := $(strip $(cmk.unit.0))
$(eval $(value cmk.staged.before))
$(call cmk.include.unit,0)
MAKEFILE_LIST := $(strip $(subst $(cmk.staged.units)/ ,,$(call cmk.after,$(strip $(cmk.unit.0)) ,$(MAKEFILE_LIST))))
endef
