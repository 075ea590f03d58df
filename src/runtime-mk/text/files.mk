# Files whose paths may hold spaces.

# (PATH): the path, if something is there.
cmk.if_file = $(if $(wildcard $(subst $(cmk.space),\ ,$(subst [,\[,$1))),$1)

# (PATH): the file's text. From make 4.4 on, $(file) takes a path only up to its first space.
cmk.read = $(if $(and $(word 2,$1),$(filter notintermediate,$(.FEATURES))),$(cmk.read.slowly),$(file <$1))
cmk.read.slowly = $(call cmk.unpack,$(shell awk '{ printf "%s%s", (NR > 1 ? "<cmk.n>" : ""), $$0 }' 2>/dev/null <$(cmk.quote)))

# The makefiles that have been read, relative to the working directory if they are inside it.
cmk.files = $(filter-out $(MAKEFILES),$(subst $(cmk.space)$(CURDIR)/, , $(MAKEFILE_LIST)))

# That list does not quote spaces, so the name at either end is a run of words that is a file.
#   `my app.mk lib/compose.mk`  →  `my app.mk` and `lib/compose.mk`
cmk.first_read = $(call cmk.grow_to_file,$(firstword $(cmk.files)),$(wordlist 2,99,$(cmk.files)))
cmk.last_read = $(call cmk.shrink_to_file,$(cmk.files))
# (WORDS, FURTHER WORDS): takes on words at the end until it is a file.
cmk.grow_to_file = $(if $2,$(or $(cmk.if_file),$(call cmk.grow_to_file,$1 $(firstword $2),$(wordlist 2,$(words $2),$2))),$1)
# (WORDS): drops words at the front until it is a file.
cmk.shrink_to_file = $(if $1,$(or $(cmk.if_file),$(call cmk.shrink_to_file,$(wordlist 2,$(words $1),$1))))
