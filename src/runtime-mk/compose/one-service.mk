# The targets of an imported service, which is SVC, STEM/SVC, NS/SVC and NS.SVC. A member is NS/SVC alone.

cmk.service = $(cmk.run) service::call $(call cmk.quote,$(call cmk.unpack,$(cmk.owner)))

<service>:
	@# Runs the service in a new container, and removes it. Reads `entrypoint`, `cmd`, `env`, `user` and `tty`.
	$(cmk.service) run

#: TARGET
<service>.dispatch/%:
	@# Runs a target in a new container of the service, which has to mount the working directory.
	$(cmk.service) dispatch $(cmk.arg)

#: TARGET
<member>/%:
	@# Runs a target in a new container of the service: `NAMESPACE/SERVICE/TARGET`.
	$(cmk.service) dispatch $(cmk.arg)

#: TARGET
<service>.dispatch.quiet/%:
	@# `dispatch`, without logs.
	$(cmk.service) dispatch_quietly $(cmk.arg)

<service>.command/%:
	@# Runs the service with these arguments for its entrypoint.
	$(cmk.service) command $(cmk.arg)

<service>.pipe:
	@# Runs the service on stdin, never with a terminal.
	$(cmk.service) run tty=0

<service>.shell:
	@# Opens bash, or else sh, in a new container of the service.
	$(cmk.service) shell

<service>.shell.pipe:
	@# Runs the commands on stdin in the service's shell.
	$(cmk.service) shell tty=0

<service>.get_shell:
	@# Prints the path of the service's shell.
	$(cmk.service) get_shell

<service>.get_config <service>.get_config/%:
	@# Prints the service's settings as JSON, or the one at a jq path: `get_config/build.context`.
	$(cmk.service) get_config $(cmk.arg)

#: TARGET
<service>.exec/%:
	@# Runs a target in the service's running container.
	$(cmk.service) exec $(cmk.arg)

#: TARGET
<service>.exec.detach/%:
	@# Starts a target in the service's running container, and does not wait for it.
	$(cmk.service) exec_detached $(cmk.arg)

<service>.exec.shell:
	@# Opens a shell in the service's running container.
	$(cmk.service) exec_shell

<service>.build:
	@# Builds the service's image; with `force=1`, without the layer cache.
	$(cmk.service) alone build

<service>.clean:
	@# Removes the service's containers, and the image that Compose built and named for it.
	$(cmk.service) alone clean

<service>.up <service>.start:
	@# Starts the service in the foreground, and fails if it does.
	$(cmk.service) alone up

<service>.up.detach:
	@# Starts the service in the background.
	$(cmk.service) alone up_detached

<service>.ready:
	@# Starts the service in the background and waits until it is healthy, or fails with its last log lines.
	$(cmk.service) alone ready

<service>.stop:
	@# Stops the service. It kills after `timeout` seconds (1).
	$(cmk.service) alone stop

<service>.restart:
	@# Stops the service, and starts it in the background.
	$(cmk.service) alone restart

<service>.ps:
	@# Prints each running container of the service as a line of JSON. With `strict=1`, fails if there is none.
	$(cmk.service) alone ps

<service>.assert_running:
	@# Fails unless the service is running.
	$(cmk.service) assert_running

<service>.logs <service>.logs/%:
	@# Follows the service's logs, or prints their last lines: `logs/N`.
	$(cmk.service) logs $(cmk.arg)

# make would only say that there is no rule. A rule of the program's own may still turn out to apply.
cmk.on_unclaimed += $(if $(findstring .dispatch/,$@),$(call cmk.no_service,$(firstword $(subst .dispatch/, ,$@))))
cmk.no_service = $(if $(or $(wildcard $@),$(cmk.own_dispatch)),,$(error there is no service or image '$1' for $@. $(cmk.known_services)))
cmk.own_dispatch = $(strip $(foreach name,$(cmk.outline.recipes),$(and $(findstring .dispatch/,$(name)),$(findstring $$,$(name))$(filter $1.dispatch/%,$(name)))))
cmk.known_services = $(if $(filter $1,$(cmk.services)),It is not imported to the root,There are: $(or $(strip $(cmk.services) $(basename $(filter %.image,$(cmk.providers)))),none))
