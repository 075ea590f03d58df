# make expands GNUMAKEFLAGS once, after it has read the last makefile and while rules can still be added.
# That makes it the one place where a library included at the top can have the last word.
override GNUMAKEFLAGS = $(if $(cmk.finish),)
unexport GNUMAKEFLAGS

define cmk.finish
$(cmk.on_read)
$(cmk.scan.settle)
$(cmk.on_loaded)
$(cmk.goal.choose_default)
$(cmk.builtin.turn_off)
$(cmk.resort.add)
endef
