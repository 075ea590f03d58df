## Characters that make cannot take literally in a function's arguments.
empty :=
space := $(cmk.space)
comma := $(cmk.comma)
nl := $(cmk.newline)

## Paths of the standard streams. Prefer `>&2`: `> ${stderr}` truncates a log that stderr is redirected to.
stdin := /dev/stdin
stderr := /dev/stderr
devnull := /dev/null

## Redirections that drop stderr, and all output.
stderr_devnull := 2>/dev/null
all_devnull := >/dev/null 2>&1
