services:
  lab:
    build:
      dockerfile_inline: |
        FROM ${LAB_IMAGE}
        RUN command -v jupyter || { apt-get update -qq && apt-get install -qq --no-install-recommends \
          jupyterlab jupyter-console jupyter-nbconvert python3-ipykernel \
          make docker-cli docker-compose; }
    # On the host it binds to loopback. 0.0.0.0 is the container's own interface, which that port leads to.
    ports: ['127.0.0.1:${LAB_PORT}:8888']
    command: >-
      sh -c 'exec $$(command -v jupyter-lab || echo jupyter-server) --ip=0.0.0.0 --port=8888 --allow-root --no-browser
      --ServerApp.root_dir=notebooks --FileCheckpoints.checkpoint_dir=/tmp/checkpoints'
    working_dir: /workspace
    volumes:
      - ${DOCKER_HOST_WORKSPACE}:/workspace
      # Kernels start containers of their own, beside this one.
      - ${DOCKER_SOCKET}:/var/run/docker.sock
    environment:
      - JUPYTER_PATH=/workspace/.jupyter
      - CMK_DIND=1
      - COMPOSE_PROJECT_NAME
      - DOCKER_HOST_WORKSPACE
      - Z3_IMAGE
