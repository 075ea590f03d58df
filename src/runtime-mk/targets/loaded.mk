# make expands GNUMAKEFLAGS once, after it has read the last makefile and while rules can still be added.
# That makes it the one place where a library included at the top can have the last word.
override GNUMAKEFLAGS = $(if $(cmk.extend)$(call cmk.finish,$(cmk.outline.lines)),)
unexport GNUMAKEFLAGS

cmk.finish = $(cmk.on_loaded)$(cmk.choose_default_goal)$(cmk.spell_out)$(cmk.excuse_include)$(eval $(value cmk.last_resort))

# Other modules add to this what must wait for the whole program.
cmk.on_loaded =
