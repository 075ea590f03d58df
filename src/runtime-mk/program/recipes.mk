# How recipes run: silently, and in bash unless the program names a SHELL.

MAKEFLAGS += --no-print-directory
.SILENT:

# make's own value looks like an assignment whenever the environment has a SHELL, so the text has to tell.
cmk.shell.is_chosen = $(or $(filter-out /bin/sh,$(value SHELL)),$(filter simple,$(flavor SHELL))$(cmk.shell.is_written))
cmk.shell.is_written = $(and $(word 2,$(cmk.files)),$(findstring $(cmk.newline)SHELL=/bin/sh,$(cmk.shell.text_so_far)))
cmk.shell.text_so_far = $(subst export,,$(subst $(cmk.space),,$(subst $(cmk.tab),,$(cmk.scan.text))))
cmk.shell.choose = $(if $(and $(filter-out default,$(origin SHELL)),$(cmk.shell.is_chosen)),,$(eval SHELL := $$(cmk.bash)))

cmk.shell.is_bash = $(filter %bash,$(firstword $(SHELL)) $(lastword $(SHELL)))
cmk.shell.is_posix = $(or $(cmk.shell.is_bash),$(filter sh dash ash ksh zsh,$(notdir $(SHELL))))

cmk.on_loaded += $(if $(cmk.tracing),$(cmk.shell.trace))$(if $(cmk.shell.is_bash),,$(cmk.shell.keep_bash_for_runtime))
cmk.shell.trace = $(if $(cmk.shell.is_posix),$(eval override .SHELLFLAGS := -x $$(.SHELLFLAGS)))

# The runtime's own recipes are bash, whatever the program's are. Each of them claims its turn as it is expanded.
cmk.shell.claim_turn = $(eval cmk.shell.turn := $$@)
cmk.shell.keep_bash_for_runtime = $(eval $(value cmk.shell.by_turn))
define cmk.shell.by_turn
cmk.shell.own := $(SHELL)
cmk.shell.own_flags := $(.SHELLFLAGS)
override SHELL = $(if $(cmk.shell.is_runtimes_turn),$(cmk.bash),$(cmk.shell.own))
override .SHELLFLAGS = $(if $(cmk.shell.is_runtimes_turn),-c,$(cmk.shell.own_flags))
endef
cmk.shell.is_runtimes_turn = $(and $(value @),$(call cmk.same,$@,$(value cmk.shell.turn)))
