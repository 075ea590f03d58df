# The targets of an imported file, under its STEM. Under a namespace, they act on each of its files.

cmk.stack = $(call cmk.quote,$(call cmk.unpack,$(cmk.owner)))

<stack>.services:
	@# Lists the services.
	$(cmk.run) stem::list_services $(cmk.stack)

<stack>.images:
	@# Lists the services' images.
	$(cmk.run) stem::list_images $(cmk.stack)

<stack>.size:
	@# Prints a JSON object of the sizes of the services' images.
	$(cmk.run) group::sizes stem::list_images $(cmk.stack)

#: SERVICE,...
<stack>.build <stack>.build/%:
	@# Builds all services, or some: `build/A,B`. With `force=1`, without the layer cache.
	$(cmk.run) stem::call $(cmk.stack) build $(cmk.arg)

#: SERVICE,...
<stack>.build.quiet <stack>.build.quiet/% <stack>.require/%:
	@# Builds all services, or some, and shows the output only if that fails.
	$(cmk.run) stem::call $(cmk.stack) build_quietly $(cmk.arg)

#: SERVICE,...
<stack>.up <stack>.up/%:
	@# Starts all services in the foreground, or some: `up/A,B`. Fails if any does.
	$(cmk.run) stem::up $(cmk.stack) $(cmk.arg)

#: SERVICE,...
<stack>.up.detach <stack>.up.detach/%:
	@# Starts all services in the background, or some: `up.detach/A,B`.
	$(cmk.run) stem::call $(cmk.stack) up_detached $(cmk.arg)

#: SERVICE,...
<stack>.ready <stack>.ready/%:
	@# Starts all services in the background, or some, and waits until they are healthy.
	@# If one fails, its last log lines are shown.
	$(cmk.run) stem::call $(cmk.stack) ready $(cmk.arg)

#: SERVICE,...
<stack>.logs <stack>.logs/%:
	@# Prints the logs of all services, or some. On a terminal it follows them.
	$(cmk.run) stem::call $(cmk.stack) logs $(cmk.arg)

<stack>.stop:
	@# Stops the services. It kills after `timeout` seconds (1).
	$(cmk.run) stem::call $(cmk.stack) stop

<stack>.down:
	@# Stops the services, and removes their containers and networks. With `volumes=1`, their volumes too.
	$(cmk.run) stem::call $(cmk.stack) down

#: SERVICE,...
<stack>.restart <stack>.restart/%:
	@# Stops all services, or some, and starts them in the background.
	$(cmk.run) stem::call $(cmk.stack) restart $(cmk.arg)

<stack>.restart.fg:
	@# `down`, and then `up` in the foreground.
	$(cmk.run) stem::restart_attached $(cmk.stack)

#: SERVICE
<stack>.assert_running/%:
	@# Fails unless a service is running: `assert_running/SERVICE`.
	$(cmk.run) service::call $(cmk.stack)/$(cmk.arg) assert_running

<stack>.ps:
	@# Prints each running container as a line of JSON. With `strict=1`, fails if there is none.
	$(cmk.run) stem::call $(cmk.stack) ps

#: SERVICE,...
<stack>.clean <stack>.clean/%:
	@# `down`, and removes the images that Compose built and named, for all services or some.
	$(cmk.run) stem::call $(cmk.stack) clean $(cmk.arg)

#: SERVICE/TARGET
<stack>.dispatch/%:
	@# Runs a target in a new container of a service: `dispatch/SERVICE/TARGET`.
	$(cmk.run) stem::in_service $(cmk.stack) dispatch $(cmk.arg)

#: SERVICE/TARGET
<stack>.exec/%:
	@# Runs a target in the running container of a service: `exec/SERVICE/TARGET`.
	$(cmk.run) stem::in_service $(cmk.stack) exec $(cmk.arg)

#: SERVICE/TARGET
<stack>.exec.bg/%:
	@# `exec`, without waiting for the target.
	$(cmk.run) stem::in_service $(cmk.stack) exec_detached $(cmk.arg)

#: SERVICE
<stack>.exec.shell/%:
	@# Opens a shell in the running container of a service: `exec.shell/SERVICE`.
	$(cmk.run) service::call $(cmk.stack)/$(cmk.arg) exec_shell

<stack>.with_profile/%:
	@# Runs verbs with a Compose profile active: `with_profile/PROFILE/build,up.detach`.
	$(cmk.run) stem::with_profile $(cmk.stack). $(cmk.arg)

cmk.import.up/%:
	@# Starts the services of the import with this index. Its `STEM.up` may belong to a service of that name.
	$(cmk.run) stem::up_import $(cmk.arg)
