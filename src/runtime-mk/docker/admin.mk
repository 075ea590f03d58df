docker.init:
	@# Fails unless Docker and Compose are ready, and logs their versions.
	$(cmk.run) admin::init

docker.stat:
	@# Prints the versions of Docker and Compose, the socket, and counts of containers and images, as JSON.
	$(cmk.run) admin::stat

# Podman would answer `{{json .}}` with one array.
docker.ps:
	@# Prints each running container as a line of JSON.
	$(cmk.run) engine::docker ps --format '{{. | json}}'

docker.images.all: .macro
	@# Prints each image as a line of JSON.
	$(cmk.run) engine::docker images --format '{{. | json}}'

docker.image.sizes:
	@# Prints a JSON object of each image's size.
	$(cmk.run) image::sizes

docker.size.summary:
	@# Shows the disk space that images, containers, volumes and the build cache take.
	$(cmk.run) engine::docker system df

docker.socket:
	@# Prints the path of the Docker socket.
	$(cmk.run) engine::print_socket

docker.context:
	@# Prints the docker client's current context as JSON.
	$(cmk.run) admin::context

docker.context/%:
	@# Prints a context of the docker client as JSON: `docker.context/NAME`, or `docker.context/current`.
	$(cmk.run) admin::context $(cmk.arg)

docker.host_ip:
	@# Prints the address at which containers reach this machine.
	$(cmk.run) admin::host_address

docker.logs/%:
	@# Prints the logs of a container: `docker.logs/ID`.
	$(cmk.run) engine::docker logs -- $(cmk.arg)

docker.logs.follow/%:
	@# Prints the logs of a container, and follows them.
	$(cmk.run) engine::docker logs --follow -- $(cmk.arg)

docker.logs.timeout/%:
	@# Follows the logs of a container for a time: `docker.logs.timeout/SECONDS,ID`.
	$(cmk.run) admin::follow_logs $(cmk.arg)

docker.image.stop:
	@# Stops every container that runs the image `img`. Reads `timeout`.
	$(cmk.run) admin::stop_image

docker.stop:
	@# Stops the container `id` or `name`, or all that run the image `img`. It kills after `timeout` seconds (1).
	$(cmk.run) admin::stop

docker.network.connect/%:
	@# Connects a container to a network: `docker.network.connect/NETWORK,ID`.
	$(cmk.run) admin::connect $(cmk.arg)

docker.stop.all:
	@# Stops every container on the engine. Asks first, unless `force=1`.
	$(cmk.run) admin::confirmed 'stop every container' stop_all

docker.prune docker.system.prune:
	@# Removes the engine's stopped containers, unused networks and images, and build cache. Asks first, unless `force=1`.
	$(cmk.run) admin::confirmed 'remove every stopped container, unused network and unused image' prune

docker.volume.prune:
	@# Removes the engine's unused anonymous volumes. Asks first, unless `force=1`.
	$(cmk.run) admin::confirmed 'remove every unused anonymous volume' prune_volumes

docker.network.panic:
	@# Removes the engine's unused networks. Asks first, unless `force=1`.
	$(cmk.run) admin::confirmed 'remove every unused network' prune_networks

docker.panic:
	@# `docker.stop.all`, `docker.prune` and `docker.volume.prune` in one. Asks first, unless `force=1`.
	$(cmk.run) admin::confirmed 'stop and remove every container, with their images, networks and anonymous volumes' stop_all prune prune_volumes
