# make sets these where a stream is a terminal. Unexported, each make looks for itself.
unexport MAKE_TERMOUT MAKE_TERMERR
cmk.colours := $(if $(value NO_COLOR)$(filter dumb,$(value TERM)),,$(and $(value MAKE_TERMOUT),$(value MAKE_TERMERR)))
cmk.style = $(if $(cmk.colours),\033[$1m)

## Styles for logs and `printf`. They are empty under `NO_COLOR`, or unless stdout and stderr are terminals.
red = $(call cmk.style,91)
green = $(call cmk.style,92)
yellow = $(call cmk.style,33)
blue = $(call cmk.style,94)
cyan = $(call cmk.style,96)
dim = $(call cmk.style,2)
bold = $(call cmk.style,1)
ital = $(call cmk.style,3)
underline = $(call cmk.style,4)
no_ansi = $(call cmk.style,0)
no_color = $(call cmk.style,39)
dim_red = $(dim)$(red)
dim_green = $(dim)$(green)
dim_cyan = $(dim)$(cyan)
dim_ital = $(dim)$(ital)
dim_ital_cyan = $(dim_ital)$(cyan)
bold_green = $(bold)$(green)
bold_cyan = $(bold)$(cyan)
bold_under = $(bold)$(underline)
no_ansi_dim = $(no_ansi)$(dim)

## Separators and arrows for logs.
sep = $(no_ansi)//
cyan_flow_left = $(bold_cyan)⋘$(no_ansi)
cyan_flow_right = $(bold_cyan)⋙$(no_ansi)
green_flow_left = $(bold_green)⋘$(no_ansi)
green_flow_right = $(bold_green)⋙$(no_ansi)

## Glyphs for logs.
GLYPH_IO := ⇄
GLYPH_MK := ✱
GLYPH_FLUX := Φ
GLYPH_DOCKER := ≣
GLYPH_COMPOSE := ≣
GLYPH_TUI := ⏣
GLYPH_DEBUG := ⚑
GLYPH_SPARKLE := ✦
GLYPH_CHECK := ✔
GLYPH_XXX := ✘
