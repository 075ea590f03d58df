## Targets that the supervisor runs once at the end, after success, failure, SIGINT or SIGTERM.
CMK_AT_EXIT_TARGETS ?=

# Only the supervisor's own make is asked for the handlers, and a nested program must not inherit them.
unexport CMK_REPORT_HANDLERS_TO
cmk.on_loaded += $(if $(CMK_AT_EXIT_TARGETS),$(cmk.report_handlers))
cmk.report_handlers = $(if $(value CMK_SUPERVISOR_PID),$(eval unexport CMK_AT_EXIT_TARGETS))$(if $(value CMK_REPORT_HANDLERS_TO),$(file >$(value CMK_REPORT_HANDLERS_TO),$(CMK_AT_EXIT_TARGETS)))

# (MACRO): its text is a command for the supervisor to run if this run fails. The last one counts.
cmk.after_failure = $(if $(value CMK_SUPERVISOR_STATE),$(file >$(value CMK_SUPERVISOR_STATE).advice,$($1)))

## `$(call mk.yield[, COMMAND])` runs the command, then ends the whole run with its status, quietly.
## Without the supervisor it ends the recipe line, and keeps make from taking the words after `--` for goals.
mk.yield = $(cmk.cli.drop_extra){ ($(if $(strip $(cmk.args)), $(cmk.args) ,true)) && set -- 0 || set -- $$?; $(cmk.tool) supervisor::yield $$1; exit; }

mk.interrupt: .macro
	@# Ends the whole run as SIGINT would.
	$(cmk.run) supervisor::interrupt

mk.supervisor.pid:
	@# Prints the process id of the supervisor, and fails if this run has none.
	$(cmk.run) supervisor::print_pid
