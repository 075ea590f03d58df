# Comparisons that hold for any text, which `filter` and `patsubst` would split and read `%` in.
# The mark <cmk.^> anchors a search at the edge of the text.

# (TEXT, TEXT): whether they are the same.
cmk.same = $(findstring <cmk.^>$1<cmk.^>,<cmk.^>$2<cmk.^>)

# (PREFIX, TEXT): whether the text starts with it.
cmk.starts = $(findstring <cmk.^>$1,<cmk.^>$2)

# (PREFIX, TEXT): the text without it.  `a/`, `a/a/b`  →  `a/b`
cmk.after = $(subst <cmk.^>,,$(subst <cmk.^>$1,,<cmk.^>$2))
