# A program that `cmk exec` compiled. Its units lie in cmk.staged.folder, each under its source's path with a
# space in front. make shows an included file by the name it was asked for, so finding the units through -I
# makes its messages name the sources; the space keeps it from opening those instead.

cmk.staged.options = $(if $(cmk.staged.folder),-I $(call cmk.word,$(cmk.staged.folder)) -f $(call cmk.word,$(MAKEFILE)))
cmk.staged.prefix = $(if $(findstring $(cmk.staged.folder),$(.INCLUDE_DIRS)),,$(cmk.staged.folder)/)

# (INDEX): reads that unit.
cmk.include.unit = $(eval cmk.staged.text += $$(cmk.newline)$$(file <$$(cmk.staged.folder)/$$(cmk.unit.$1)))$(eval $(value cmk.read_unit))
define cmk.read_unit
MAKEFILE_LIST.$1 := $(MAKEFILE_LIST)
include $(subst $(cmk.space),\ ,$(cmk.staged.prefix)$(cmk.unit.$1))
endef
cmk.staged.text :=
