# The table of targets has some 500 entries, and a run needs one or two. So the build puts them into a define for
# each first segment, `cmk.table.of.flux` or `cmk.table.of.<service>`, which make reads only when a name leads there.

cmk.table.has_root = $(call cmk.defined,cmk.table.of.$(cmk.root))

# (ROOT): defines its entries, the first time.
cmk.table.open = $(if $(value cmk.table.of.$1),$(eval $(value cmk.table.of.$1))$(eval cmk.table.of.$1 :=))

# Every name that has a provider. Patterns end in `/%`.
cmk.names = $(cmk.table.open_all)$(call cmk.names.from,$(call cmk.table.starting,cmk.target.))
cmk.table.open_all = $(foreach cmk.root,$(call cmk.table.starting,cmk.table.of.),$(call cmk.table.open,$(cmk.root)))
# (PREFIX): what follows it in the names of variables.
cmk.table.starting = $(patsubst $1%,%,$(filter $1%,$(.VARIABLES)))
# (KEYS): each provider's keys with its owner in place of its kind, and the runtime's own.
cmk.names.from = $(foreach cmk.provider,$(cmk.providers),$(subst $(cmk.kind),$(cmk.owner),$(filter $(cmk.kind)%,$1))) $(filter-out <%,$1)
