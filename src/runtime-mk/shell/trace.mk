## 1 shows commands on stderr as they run, and so does `trace=1`.
TRACE ?= 0
cmk.tracing := $(filter 1,$(value TRACE) $(value trace))

## Under `TRACE=1`, a command that turns tracing on, and the `-x` flag.
trace_maybe = $(if $(cmk.tracing),set -x,true)
dash_x_maybe = $(if $(cmk.tracing),-x)
