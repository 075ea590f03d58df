#: DOCKERFILE
Dockerfile.build/% docker.from.def/% docker.build.def/%:
	@# Builds `define Dockerfile.NAME` as `compose.mk:NAME`, or as `tag`, with the working directory as context.
	@# It is cached until its text or an inline base changes, or `force=1`. `quiet=0` shows the build.
	@# A variable in a FROM line, as in `FROM ${BASE:-debian}`, comes from the environment unless an ARG sets it.
	$(cmk.run) image::build_define $(cmk.arg)

#: DOCKERFILE
docker.def.is.cached/%:
	@# Prints `yes` if the image of `define Dockerfile.NAME` is built and current, else `no`.
	$(cmk.run) image::is_cached $(cmk.arg)

docker.build/% docker.from.file/%:
	@# Builds a Dockerfile, or a folder that holds one, as `tag`. Reads `force` and `quiet`.
	$(cmk.run) image::build_file $(cmk.arg) "$${tag-}"

docker.from.url:
	@# Builds the git repository or tarball at `url` as `tag`.
	$(cmk.run) image::build_url

docker.from.github:
	@# Builds the GitHub repository `user`/`repo` at its `tag`, as `compose.mk:USER-REPO-TAG`.
	$(cmk.run) image::build_github

docker.images:
	@# Lists the tags of the `compose.mk:` images.
	$(cmk.run) image::list_inline

docker.rmi/% docker.rmi:
	@# Removes an image, by default `img`, if it is there.
	$(cmk.run) image::remove $(if $(cmk.stem),$(cmk.arg),"$${img-}")

mk.docker.rmi/%:
	@# Removes the image `compose.mk:NAME`, if it is there.
	$(cmk.run) docker::inline image::remove $(cmk.arg)

mk.docker.clean:
	@# Removes every `compose.mk:` image on the engine.
	$(cmk.run) image::remove_inline
