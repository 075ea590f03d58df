# The make half of capture.sh. A make that is not captured, such as a recipe's own $(MAKE), keeps out of the journal.

cmk.journal.make :=
ifeq ($(value BASH_ENV),$(or $(value CMK_JOURNAL_HOOK),none))
export CMK_JOURNAL_TARGET = $(value @)
export CMK_JOURNAL_FLAGS = $(.SHELLFLAGS)
cmk.journal.make = $(cmk.tool) journal::make$(cmk.space)
else
unexport CMK_JOURNAL
endif
