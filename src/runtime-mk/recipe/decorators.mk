# What the compiler turns a decorated recipe into. make expands every line before it runs any, so these
# collect the decorators and the lines, and cmk.steps, at the end, hands them all to one shell.

cmk.source = $(eval cmk.script := $$(call cmk.quote,$$1))
cmk.decorate = $(cmk.check_decorator)$(call cmk.step,bind,$2)
cmk.check_decorator = $(if $(call cmk.defined,bind.$1),,$(error unknown decorator '$1': there is no macro bind.$1))
cmk.step = $(eval cmk.script += $1 $$(call cmk.quote,$$2))
cmk.steps = $(cmk.here) recipe::run $(cmk.script)
