# Giving text to the shell as text.

# (TEXT): one shell word.  it's  →  'it'\''s'
# It holds no newline, which would end the recipe line, and no backtick, so that it can stand between backticks.
cmk.quote = '$(subst `,'$$'\x60'',$(subst $(cmk.newline),'$$'\n'',$(subst ','\'',$1)))'

# (TEXT): the same, but bare if it can be, so that it still works inside the caller's own quotes.
cmk.word = $(if $(or $(cmk.has_space),$(cmk.has_special)),$(cmk.quote),$1)
cmk.has_space = $(word 2,x$1x)
cmk.has_special = $(strip $(foreach c,$(cmk.special),$(findstring $c,$1)))
cmk.special := ' " ` \ $$ & | ; < > ( ) [ ] { } * ? ! ~ $(cmk.hash)
