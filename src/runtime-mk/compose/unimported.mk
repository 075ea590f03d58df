# Targets for a compose file that is not imported.

compose.build/%:
	@# Builds the services of a compose file, or only `svc`.
	$(cmk.run) unimported::call $(cmk.arg) build

compose.clean/%:
	@# Removes the containers and built images of a compose file, or only those of `svc`.
	$(cmk.run) unimported::call $(cmk.arg) clean

compose.services/%:
	@# Lists the services of a compose file.
	printf '%s\n' $(call compose.get_services,$(cmk.stem))

compose.images/%:
	@# Lists the images of a compose file.
	$(cmk.run) unimported::call $(cmk.arg) images

compose.size/%:
	@# Prints a JSON object of the sizes of a compose file's images.
	$(cmk.run) group::sizes unimported::call $(cmk.arg) images

compose.validate/%:
	@# Fails unless a compose file is valid.
	$(cmk.run) unimported::validate $(cmk.arg)

compose.validate.quiet/%:
	@# `compose.validate`, silent unless it fails.
	quiet=1 $(cmk.call) unimported::validate $(cmk.arg)

compose.select/%:
	@# Opens a shell in a service of a compose file: `svc`, or one chosen from a menu.
	$(cmk.run) unimported::select $(cmk.arg)

compose.dispatch.sh/%:
	@# Runs the shell command `cmd` in the service `svc` of a compose file. Reads `env`, `user` and `tty`.
	@# If `cmd` starts with an option, or `entrypoint` (bash) is not a shell, it is the entrypoint's arguments.
	$(cmk.run) unimported::run_sh $(cmk.arg)

compose.get.stem/%:
	@# Prints a compose file's name without its folder and its `.yml` or `.yaml`.
	printf '%s\n' $(call cmk.quote,$(call cmk.unpack,$(call cmk.stem_of,$(call cmk.pack,$(cmk.stem)))))

compose.versions/%:
	@# Lists, as `NAME=default`, the variables of a compose file that have VERSION in their name.
	$(cmk.run) unimported::versions $(cmk.arg)

compose.versions_table/%:
	@# `compose.versions` as a Markdown table.
	$(cmk.run) unimported::versions_table $(cmk.arg)

#: TEXT/TARGET,...
compose.with_profile/%:
	@# Runs targets with a Compose profile active: `compose.with_profile/PROFILE/A,B`.
	$(cmk.run) stem::with_profile '' $(cmk.arg)

compose.require docker.init.compose:
	@# Fails unless Docker Compose v2 is installed.
	$(cmk.run) engine::require_compose
