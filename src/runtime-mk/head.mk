# The first lines that make reads.

ifneq ($(filter 3.% 4.0% 4.1,$(MAKE_VERSION)),)
$(error compose.mk needs GNU Make 4.2 or later, and this is $(MAKE_VERSION). On macOS: brew install make, then use gmake)
endif

# Modules add to these what must wait for the whole program: first what may still add to it, then the rest.
# targets/loaded.mk expands them.
cmk.on_read =
cmk.on_loaded =

# The runtime's macros with plain names, such as `log` and `bold`, that the program or the environment has
# already. The build lists the names, and tail.mk gives these back.
cmk.taken := $(filter $(cmk.plain_names),$(.VARIABLES))
define cmk.taken.note
cmk.taken.value.$(cmk.name) := $(value $(cmk.name))
cmk.taken.sort.$(cmk.name) := $(firstword $(origin $(cmk.name))).$(flavor $(cmk.name))
endef
$(foreach cmk.name,$(cmk.taken),$(eval $(value cmk.taken.note)))
